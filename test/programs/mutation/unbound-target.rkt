(set! nowhere (displayln "right side first"))

; expect: right side first
; expect: error unbound
; expect subst snapshot: right side first
; expect subst snapshot: unsupported
; expect racket: error unbound
