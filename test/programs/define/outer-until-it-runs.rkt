(define level 1)
(define (work) (define before level) (define level 2) (list before level))
(work)

; expect: '(1 2)
; expect subst: unsupported
; expect racket: error uninitialized
