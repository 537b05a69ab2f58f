((λ () 3))

; expect: 3
