(+)
(*)
(- 5)
(/ 4)
(- 10 1 2 3)

; expect: 0
; expect: 1
; expect: -5
; expect: 1/4
; expect: 4
