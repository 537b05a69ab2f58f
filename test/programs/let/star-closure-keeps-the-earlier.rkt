(let* ([a 1] [get (lambda () a)] [a 2]) (get))

; expect: 1
; expect dynamic: 2
