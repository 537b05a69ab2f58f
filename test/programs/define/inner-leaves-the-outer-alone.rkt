(define level 1)
(define (raise) (define level 2) level)
(list (raise) level)

; expect: '(2 1)
