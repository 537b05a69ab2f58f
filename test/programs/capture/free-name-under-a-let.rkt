(define y 1)
(let ([get (lambda () y)]) (let ([y 2]) (get)))

; expect: 1
; expect dynamic: 2
