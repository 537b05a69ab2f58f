(define y 1)
(define y1 10)
(let ([get (lambda () y)]) (let ([y 100]) (+ y y1 (get))))

; expect: 111
; expect dynamic: 210
