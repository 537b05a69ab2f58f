(let ([y 1]) (list 'y '(y) y))

; expect: '(y (y) 1)
