(displayln "before")
(error 'stop "at ~a" 2)
(displayln "after")

; expect: before
; expect: error user
