(define a 1)
(if #t a (set! a 2))

; expect: 1
