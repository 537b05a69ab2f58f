(define (area) (* side side))
(define side 3)
(area)

; expect: 9
; expect snapshot: error unbound
