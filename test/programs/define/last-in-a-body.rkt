(define (nothing) (define a 1))
(list (nothing))

; expect: '(#<void>)
; expect racket: error syntax
