(define (ite a b c) c)
(define closure 2)
(define enum 3)
(ite #t closure enum)

; expect: 3
