(if #t 1 (/ 1 0))

; expect: 1
