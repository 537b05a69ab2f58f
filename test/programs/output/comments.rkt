#| a block #| nested |# comment |#
(+ 1 #;(ignored 2) {+ 3 [+ 4 5]}) ; to the end of the line

; expect: 13
