(define (twice step start) (step (step start)))
(twice (lambda (n) (* n 3)) 2)

; expect: 18
