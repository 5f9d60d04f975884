#lang racket/base
;; Writes the datums of each file to FILE.view. Only the plain reader is used, as another would be code to run.
(require racket/port)
(for ([file (current-command-line-arguments)])
  (with-handlers ([exn:fail? void])
    (define text (call-with-input-file file port->string))
    (define plain (regexp-replace #px"(?m:^#lang (typed/)?(racket|scheme|info)\\S*)" text ""))
    (define datums (port->list read (open-input-string plain)))
    (with-output-to-file (string-append file ".view") (lambda () (for-each writeln datums)))))
