(begin (define a 1) (+ a 1) (define b 5))
(+ a b)

; expect: 2
; expect: 6
