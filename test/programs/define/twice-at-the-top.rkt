(define a 1)
(define (get) a)
(define a 2)
(get)

; expect: 2
; expect subst: unsupported
; expect snapshot: 1
; expect racket: error duplicate
