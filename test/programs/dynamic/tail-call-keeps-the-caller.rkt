(define (last-step) mark)
(define (first-step) (define mark 8) (last-step))
(first-step)

; expect: error unbound
; expect dynamic: 8
