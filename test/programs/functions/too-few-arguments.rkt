((lambda (a b) a) 1)

; expect: error arity
