((lambda (n) (+ n n)) (begin (displayln "once") 4))

; expect: once
; expect: 8
