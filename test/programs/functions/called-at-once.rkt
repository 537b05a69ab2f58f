((lambda (a b) (- a b)) 9 4)

; expect: 5
