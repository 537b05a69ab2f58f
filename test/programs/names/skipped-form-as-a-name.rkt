(define (provide n) (* n 2))
(provide 4)

; expect: 8
