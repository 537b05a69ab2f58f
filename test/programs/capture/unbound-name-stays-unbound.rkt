(let ([get (lambda () y)]) (let ([y 2]) (get)))

; expect: error unbound
; expect dynamic: 2
