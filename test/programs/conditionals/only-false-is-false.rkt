(list (if 0 'yes 'no) (if '() 'yes 'no) (if "" 'yes 'no) (if #f 'yes 'no))

; expect: '(yes yes yes no)
