((lambda (if) (if 1 2 3)) +)

; expect: 6
