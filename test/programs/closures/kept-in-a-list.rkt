(define getters (map (lambda (n) (lambda () n)) '(1 2 3)))
(define n 0)
(map (lambda (get) (get)) getters)

; expect: '(1 2 3)
; expect dynamic: '(0 0 0)
