#lang let
(elet "n" (enum 3) (eite (ebool #t) (emul (eident "n") (eadd (eident "n") (enum 1))) (enum 0)))

; expect: 12
