(let ([n 4]) (let ([n (* n n)]) n))

; expect: 16
