;;; Writes the forms of each file to FILE.view. What would run code, or need a package, is kept as a list.
(defvar *inert* (copy-readtable nil))
(set-macro-character #\: (lambda (stream char) (list char (read stream t nil t))) nil *inert*)
(loop for char across ".+-SPAC"
      do (set-dispatch-macro-character
          #\# char (lambda (stream char count) (list char count (read stream t nil t))) *inert*))

(dolist (file (cdr sb-ext:*posix-argv*))
  (ignore-errors
    (let ((forms (with-open-file (in (sb-ext:parse-native-namestring file) :external-format :utf-8)
                   (let ((*readtable* *inert*) (*read-eval* nil))
                     (loop for form = (read in nil in) until (eq form in) collect form)))))
      (with-open-file (out (sb-ext:parse-native-namestring (format nil "~a.view" file))
                           :direction :output :external-format :utf-8)
        (let ((*print-circle* t) (*print-pretty* nil))
          (format out "~{~s~%~}" forms))))))
