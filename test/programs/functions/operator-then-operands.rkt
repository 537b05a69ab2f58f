((begin (display "a") +) (begin (display "b") 1) (begin (displayln "c") 2))

; expect: abc
; expect: 3
