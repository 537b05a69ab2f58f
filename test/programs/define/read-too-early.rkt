(define a b)
(define b 1)

; expect: error unbound
; expect racket: error uninitialized
