(define (join a b) (lambda (pick) (pick a b)))
((join 4 5) (lambda (a b) b))

; expect: 5
; expect dynamic: error unbound
