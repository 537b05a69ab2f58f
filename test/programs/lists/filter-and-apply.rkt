(apply + 100 (filter odd? '(1 2 3)))

; expect: 104
