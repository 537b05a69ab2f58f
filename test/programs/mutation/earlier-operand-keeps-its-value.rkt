(define a 1)
(list a (begin (set! a 2) a) a)

; expect: '(1 2 2)
; expect subst snapshot: unsupported
