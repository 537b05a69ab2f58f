(define a 1)
(define (get) a)
(set! a 2)
(get)

; expect: 2
; expect subst snapshot: unsupported
