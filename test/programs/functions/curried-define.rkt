(define ((scale by) n) (* by n))
((scale 3) 5)

; expect: 15
; expect dynamic: error unbound
