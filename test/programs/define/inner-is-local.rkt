(define (work) (define scratch 2) scratch)
(work)
scratch

; expect: 2
; expect: error unbound
; expect racket: error unbound
