(define (total a b) (+ a b))
(let ([+ *]) (total 3 4))

; expect: 7
; expect dynamic: 12
