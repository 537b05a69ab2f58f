(define (bump n) (define n (+ n 1)) n)
(bump 1)

; expect: 2
; expect subst: unsupported
; expect racket: error uninitialized
