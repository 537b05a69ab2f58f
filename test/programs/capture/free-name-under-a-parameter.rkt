(define y 1)
(((lambda (get) (lambda (y) (+ y (get)))) (lambda () y)) 20)

; expect: 21
; expect dynamic: error unbound
