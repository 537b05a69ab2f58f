(define again 3)
(let again ([n again]) (if (zero? n) 'done (again (- n 1))))

; expect: 'done
; expect snapshot: unsupported
