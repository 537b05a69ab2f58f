(define (length items) 'mine)
(length '(1 2))

; expect: 'mine
