#lang lambda-e
((closure [(k . 8)] (lambda (n) (* n k))) 2)

; expect: unsupported
; expect snapshot: 16
