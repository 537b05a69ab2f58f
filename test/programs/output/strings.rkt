(string-append "n = " (number->string 1/2) "\n")

; expect: "n = 1/2\n"
