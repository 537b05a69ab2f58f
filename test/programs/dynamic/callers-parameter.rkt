(define (peek) secret)
(define (hold secret) (peek))
(hold 4)

; expect: error unbound
; expect dynamic: 4
