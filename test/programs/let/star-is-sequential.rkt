(let* ([a 2] [b (* a 5)] [a (+ a b)]) (list a b))

; expect: '(12 10)
