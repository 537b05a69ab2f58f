(let ([b 7]) (letrec ([a b] [b 1]) a))

; expect: 7
; expect subst snapshot: unsupported
; expect racket: error uninitialized
