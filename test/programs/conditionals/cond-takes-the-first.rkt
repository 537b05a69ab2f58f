(cond [#f 1] [(= 1 1) 2] [#t 3] [else 4])

; expect: 2
