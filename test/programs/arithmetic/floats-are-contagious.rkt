(+ 1 1.0)
(* 1/2 3.0)
(max 1.0 2)

; expect: 2.0
; expect: 1.5
; expect: 2.0
