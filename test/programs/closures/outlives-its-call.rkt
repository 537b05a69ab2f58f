(define (adder by) (lambda (n) (+ n by)))
(define add5 (adder 5))
(add5 10)

; expect: 15
; expect dynamic: error unbound
