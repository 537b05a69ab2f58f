(define f:x 1)
(define f.x 2)
(define größe 3)
(define lambda1 4)
(define (1+ n) (+ n 1))
(1+ (+ f:x f.x größe lambda1))

; expect: 11
