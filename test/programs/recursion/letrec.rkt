(letrec ([down (lambda (n) (if (zero? n) '() (cons n (down (- n 1)))))]) (down 3))

; expect: '(3 2 1)
; expect snapshot: unsupported
