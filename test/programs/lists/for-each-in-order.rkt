(for-each displayln '(a "b" 3))

; expect: a
; expect: b
; expect: 3
