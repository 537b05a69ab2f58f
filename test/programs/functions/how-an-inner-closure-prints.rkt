(let ([k 3]) (define (get) k) get)

; expect subst: (lambda () 3)
; expect dynamic: (lambda () k)
; expect lexical: (closure E1 (lambda () k))
; expect snapshot: (closure [(k . 3)] (lambda () k))
; expect racket: #<procedure:get>
