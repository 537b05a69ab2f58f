(define (match a b) (= a b))
(match 1 1)

; expect: #t
