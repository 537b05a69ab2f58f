(let ([side 7]) (* side side))

; expect: 49
