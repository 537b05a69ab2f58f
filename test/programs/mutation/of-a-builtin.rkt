(set! add1 sub1)
(add1 5)

; expect: 4
; expect subst snapshot: unsupported
; expect racket: error syntax
