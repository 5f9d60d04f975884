;;; Writes the forms of each file to FILE.view.  -*- lexical-binding: t -*-
(dolist (file command-line-args-left)
  (ignore-errors
    (let ((forms (with-temp-buffer
                   (insert "(")
                   (insert-file-contents file)
                   (goto-char (point-max))
                   (insert "\n)")
                   (goto-char (point-min))
                   (prog1 (read (current-buffer)) (unless (eobp) (error "A closer too many")))))
          (print-circle t)
          (coding-system-for-write 'utf-8-emacs))
      (with-temp-file (concat file ".view")
        (dolist (form forms) (print form (current-buffer)))))))
(setq command-line-args-left nil)
