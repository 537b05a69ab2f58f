(define (constant k) (lambda () k))
(define a (constant 1))
(define b (constant 2))
(define k 9)
(list (a) (b))

; expect: '(1 2)
; expect dynamic: '(9 9)
