((lambda (list) (car list)) (list 7 8))

; expect: 7
