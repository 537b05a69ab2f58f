(+ 1/6 1/3)
(* 2/3 3/2)
(/ 6 -4)

; expect: 1/2
; expect: 1
; expect: -3/2
