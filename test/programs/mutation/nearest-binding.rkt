(define a 1)
(let ([a 10]) (set! a 11) a)
a

; expect: 11
; expect: 1
; expect subst snapshot: unsupported
