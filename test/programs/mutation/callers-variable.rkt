(define a 0)
(define (mark) (set! a 1))
(let ([a 5]) (mark) a)
a

; expect: 5
; expect: 1
; expect dynamic: 1
; expect dynamic: 0
; expect subst snapshot: unsupported
