(list (cond [#f 1]) (cond))

; expect: '(#<void> #<void>)
