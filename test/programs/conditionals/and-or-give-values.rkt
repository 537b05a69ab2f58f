(list (and 1 2) (and 1 #f 3) (or #f 4) (and) (or))

; expect: '(2 #f 4 #t #f)
