(let ([count (lambda (n) (if (zero? n) 0 (+ 1 (count (- n 1)))))]) (count 2))

; expect: error unbound
; expect dynamic: 2
