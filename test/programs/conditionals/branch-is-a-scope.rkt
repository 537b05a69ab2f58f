(define size 1)
(cond [#t (define size 50) size])
(when #t (define size 60) size)
size

; expect: 50
; expect: 60
; expect: 1
