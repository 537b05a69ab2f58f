(define (keep k) (lambda (other) k))
(define kept (keep 3))
keep

; expect subst dynamic: (lambda (k) (lambda (other) k))
; expect lexical: (closure E0 (lambda (k) (lambda (other) k)))
; expect snapshot: (closure [] (lambda (k) (lambda (other) k)))
; expect racket: #<procedure:keep>
