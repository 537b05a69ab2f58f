(let ([k 6]) ((lambda (n) (* n k)) 7))

; expect: 42
