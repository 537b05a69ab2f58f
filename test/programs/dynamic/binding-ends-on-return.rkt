(define depth 0)
(define (report) depth)
(define (dive depth) (report))
(list (dive 5) (report))

; expect: '(0 0)
; expect dynamic: '(5 0)
