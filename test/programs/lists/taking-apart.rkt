(define items '(a b c))
(list (first items) (second items) (rest items) (length items))

; expect: '(a b (b c) 3)
