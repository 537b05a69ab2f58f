(letrec ([a b] [b 1]) a)

; expect: error unbound
; expect snapshot: unsupported
; expect racket: error uninitialized
