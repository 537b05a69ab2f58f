(let ([a a]) a)

; expect: error unbound
