car

; expect: #<procedure:car>
