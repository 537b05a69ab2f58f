(define (after f g) (lambda (n) (f (g n))))
((after add1 abs) -6)

; expect: 7
; expect dynamic: error unbound
