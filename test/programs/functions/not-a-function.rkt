(5 6)

; expect: error type
