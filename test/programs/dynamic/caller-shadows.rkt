(define rate 2)
(define (price n) (* n rate))
(let ([rate 10]) (price 3))

; expect: 6
; expect dynamic: 30
