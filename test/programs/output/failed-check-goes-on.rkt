(check-equal? (+ 1 1) 3)
(check-true 1)
(check-false #f)
'after

; expect: 'after
; expect: failed checks 2
