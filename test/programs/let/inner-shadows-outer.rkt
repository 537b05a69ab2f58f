(let ([n 1]) (+ (let ([n 20]) n) n))

; expect: 21
