#lang racket
(require racket/list)
(provide answer)
(define answer 42)
answer

; expect: 42
