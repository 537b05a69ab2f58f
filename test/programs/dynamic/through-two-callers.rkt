(define who 'top)
(define (inner) who)
(define (middle) (inner))
(define (outer who) (middle))
(outer 'outer)

; expect: 'top
; expect dynamic: 'outer
