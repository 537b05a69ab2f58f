(* 0 2.5)
(* 0.0 2)

; expect: 0
; expect: 0.0
