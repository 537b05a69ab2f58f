(displayln (list "a" 'b))
(println (list "a" 'b))

; expect: (a b)
; expect: '("a" b)
