(let ([a 1] [A 2]) (list a A))

; expect: '(1 2)
