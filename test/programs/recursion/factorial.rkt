(define (factorial n) (if (zero? n) 1 (* n (factorial (sub1 n)))))
(factorial 21)

; expect: 51090942171709440000
; expect snapshot: error unbound
