(define (counter) (let ([n 0]) (lambda () (set! n (+ n 1)) n)))
(define a (counter))
(define b (counter))
(list (a) (a) (b))

; expect: '(1 2 1)
; expect dynamic: error unbound
; expect subst snapshot: unsupported
