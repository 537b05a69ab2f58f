(when (> 2 1) (displayln "taken") 5)
(unless (> 2 1) (displayln "skipped") 6)

; expect: taken
; expect: 5
