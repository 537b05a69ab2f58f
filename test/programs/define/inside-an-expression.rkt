(+ 1 (define a 2))

; expect: error syntax
