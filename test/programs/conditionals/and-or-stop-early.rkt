(and #f (error "not reached"))
(or 7 (error "not reached"))

; expect: #f
; expect: 7
