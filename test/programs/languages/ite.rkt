#lang ite
(ite #f 1 (+ 2 (* 3 4)))

; expect: 14
