(/ 1 0.0)
(/ 1.0 0)

; expect: +inf.0
; expect: error divide-by-zero
