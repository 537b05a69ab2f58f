(let () 8)
(let* () 9)

; expect: 8
; expect: 9
