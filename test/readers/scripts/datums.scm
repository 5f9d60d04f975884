;; Writes the datums of each file to FILE.view.
(for-each
  (lambda (file)
    (false-if-exception
      (let ((datums (call-with-input-file file
                      (lambda (port)
                        (let more ((datum (read port)))
                          (if (eof-object? datum) '() (cons datum (more (read port))))))
                      #:encoding "UTF-8")))
        (call-with-output-file (string-append file ".view")
          (lambda (port) (for-each (lambda (datum) (write datum port) (newline port)) datums))
          #:encoding "UTF-8"))))
  (cdr (command-line)))
