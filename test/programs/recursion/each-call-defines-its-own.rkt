(define (walk n) (define mine (* n 10)) (when (> n 0) (walk (- n 1))) (displayln mine))
(walk 2)

; expect: 0
; expect: 10
; expect: 20
; expect snapshot: error unbound
