(let ([a 1]) (define a 2) a)

; expect: 2
