(define late 'outer)
(define (work) (define (get) late) (define late 'inner) (get))
(work)

; expect: 'inner
; expect snapshot: 'outer
