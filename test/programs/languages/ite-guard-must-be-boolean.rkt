#lang ite
(if 0 1 2)

; expect: error type
