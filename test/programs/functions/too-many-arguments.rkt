(add1 1 2)

; expect: error arity
