;;; Reads a list of programs, evaluates each under dynamic binding, and writes how each went.  -*- lexical-binding: t -*-
(require 'json)
(require 'cl-lib)

(setq max-lisp-eval-depth 10000
      max-specpdl-size 50000)

(defvar oracle-output)

(defun oracle-text (value)
  (cond ((null value) "#f")
        ((eq value t) "#t")
        ((eq value :void) "#<void>")
        ((functionp value) "#<procedure>")
        ((vectorp value) (concat "(" (mapconcat #'oracle-text value " ") ")"))
        (t (number-to-string value))))

(defun oracle-displayln (value)
  (setq oracle-output (concat oracle-output (oracle-text value) "\n"))
  :void)

(defun oracle-print (value)
  (when (vectorp value) (setq oracle-output (concat oracle-output "'")))
  (unless (eq value :void) (oracle-displayln value)))

;; Lists are vectors here, since Emacs cannot tell the empty list from false.
(defun oracle-items (value) (cl-check-type value vector) (append value nil))
(defun oracle-map (f items) (vconcat (mapcar f (oracle-items items))))
(defun oracle-apply (f items) (apply f (oracle-items items)))
(defun oracle-foldl (f total items)
  (dolist (item (oracle-items items) total) (setq total (funcall f item total))))

(defun oracle-run (program)
  (setq oracle-output "")
  (let ((ending (condition-case nil
                    ;; The nil asks for dynamic binding.
                    (progn (eval program nil) "ok")
                  (void-variable "unbound")
                  (wrong-number-of-arguments "arity")
                  ((wrong-type-argument invalid-function void-function) "type"))))
    `((output . ,oracle-output) (ending . ,ending))))

(princ (json-encode (vconcat (mapcar #'oracle-run (read (read-from-minibuffer ""))))))
