(cons 1 (cons 2 null))
(cons 1 2)
(append '(1) '() '(2 3))
(reverse '(1 (2 3)))

; expect: '(1 2)
; expect: '(1 . 2)
; expect: '(1 2 3)
; expect: '((2 3) 1)
