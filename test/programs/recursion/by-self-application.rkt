(let ([power (lambda (self n) (if (zero? n) 1 (* 2 (self self (- n 1)))))]) (power power 10))

; expect: 1024
