(set! a 1)
(define a 2)

; expect: error unbound
; expect subst snapshot: unsupported
; expect racket: error uninitialized
