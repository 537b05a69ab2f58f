(void)
(list (void))

; expect: '(#<void>)
