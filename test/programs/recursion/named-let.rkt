(let sum ([n 4] [total 0]) (if (zero? n) total (sum (- n 1) (+ total n))))

; expect: 10
; expect snapshot: unsupported
