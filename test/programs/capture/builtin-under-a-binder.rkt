(let ([next (lambda (n) (+ n 1))]) (let ([+ -]) (+ (next 5) 2)))

; expect: 4
; expect dynamic: 2
