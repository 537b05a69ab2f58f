(define a 1)
(define (spoil a) (set! a 99))
(spoil a)
a

; expect: 1
; expect subst snapshot: unsupported
