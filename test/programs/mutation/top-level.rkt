(define a 1)
(set! a (+ a 1))
a

; expect: 2
; expect subst snapshot: unsupported
