(letrec ([a 1] [get (lambda () a)]) (define a 2) (get))

; expect: 1
; expect dynamic: 2
; expect snapshot: unsupported
