(foldl cons '() '(1 2 3))
(foldr cons '() '(1 2 3))

; expect: '(3 2 1)
; expect: '(1 2 3)
