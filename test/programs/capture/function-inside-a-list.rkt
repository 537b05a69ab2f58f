(define y 1)
(let ([box (list (lambda () y))]) (let ([y 2]) ((car box))))

; expect: 1
; expect dynamic: 2
