(sqrt 49)
(sqrt 4/9)
(sqrt 2)

; expect: 7
; expect: 2/3
; expect: 1.4142135623730951
