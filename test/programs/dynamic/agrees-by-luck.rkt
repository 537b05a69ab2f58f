(define k 5)
(define (get) k)
(let ([k 5]) (get))

; expect: 5
