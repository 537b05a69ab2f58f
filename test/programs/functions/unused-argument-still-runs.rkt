((lambda (unused) 1) (/ 1 0))

; expect: error divide-by-zero
