(define a 1)
(define b (+ a 1))
b

; expect: 2
