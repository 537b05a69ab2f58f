(if #t 1 nowhere)

; expect: 1
; expect racket: error unbound
