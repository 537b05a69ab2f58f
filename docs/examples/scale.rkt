(define rate 2)
(define (scale n) (* n rate))
(let ([rate 10])
  (scale 3))
