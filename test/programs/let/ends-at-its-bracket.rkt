(let ([gone 3]) gone)
gone

; expect: 3
; expect: error unbound
; expect racket: error unbound
