#lang lambda-s
(if 0 1 2)

; expect: 1
