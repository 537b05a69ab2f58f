(define items (list 1 2))
(list (eq? items items) (eq? items (list 1 2)) (equal? items (list 1 2)) (equal? 1 1.0))

; expect: '(#t #f #t #f)
