(define (ping n) (if (zero? n) 'ping (pong (- n 1))))
(define (pong n) (if (zero? n) 'pong (ping (- n 1))))
(ping 7)

; expect: 'pong
; expect snapshot: error unbound
