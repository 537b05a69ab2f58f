(car '())

; expect: error type
