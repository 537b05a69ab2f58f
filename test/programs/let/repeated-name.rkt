(let ([a 1] [a 2]) a)

; expect: error syntax
