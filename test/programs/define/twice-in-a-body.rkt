(let () (define a 1) (define a 2) a)

; expect: 2
; expect subst: unsupported
; expect racket: error duplicate
