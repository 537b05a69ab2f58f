(cond [#f] [(+ 1 2)] [else 0])

; expect: 3
