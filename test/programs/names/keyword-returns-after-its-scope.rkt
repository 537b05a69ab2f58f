(+ (let ([and *]) (and 3 4)) (and 3 4))

; expect: 16
