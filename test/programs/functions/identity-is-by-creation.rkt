(define (fresh n) (lambda () n))
(define one (fresh 1))
(list (eq? one one) (eq? one (fresh 2)))

; expect: '(#t #f)
