(define k 1)
(define (times-k n) (* n k))
(let ([k 3]) (map times-k '(1 2)))

; expect: '(1 2)
; expect dynamic: '(3 6)
