((((lambda (a) (lambda (b) (lambda (c) (list a b c)))) 1) 2) 3)

; expect: '(1 2 3)
; expect dynamic: error unbound
