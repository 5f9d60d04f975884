;;; nestlight-rules.el --- Completion and ElDoc in rule files  -*- lexical-binding: t -*-

;;; Code:

(require 'eldoc)
(require 'nestlight-connection)

(defvar nestlight--eglot-reports)

(defun nestlight--rule-file-p ()
  "Whether this buffer is a rule file."
  (let ((file (buffer-file-name (nestlight--base))) (case-fold-search nil))
    (and file (string-match-p "\\(?:\\.nestlight\\.ya?ml\\|/nestlight/config\\.yaml\\)\\'" file))))

(defun nestlight--help-with-rules (on)
  "If ON and this is a rule file, add our completion and ElDoc.  Else remove them."
  (remove-hook 'completion-at-point-functions #'nestlight--complete t)
  (remove-hook 'eldoc-documentation-functions #'nestlight--eldoc t)
  (when (and on (nestlight--rule-file-p))
    (add-hook 'completion-at-point-functions #'nestlight--complete -10 t)
    (add-hook 'eldoc-documentation-functions #'nestlight--eldoc nil t)
    ;; The global mode has passed over this buffer if nothing offered it any text then.
    (when global-eldoc-mode (eldoc-mode 1))))

(defun nestlight--markup (content)
  "The text of CONTENT, a string or marked-up content."
  (if (stringp content) content (plist-get content :value)))

(defun nestlight--complete ()
  "Complete the key, style, language or rule id at point."
  (when-let* (((and (not nestlight--eglot-reports) (nestlight--sync)))
              ;; Completion may be asked for at each key, so a silent server must not hold Emacs up.
              (result (ignore-error jsonrpc-error
                        (save-current-buffer
                          (jsonrpc-request (nestlight--current-server) :textDocument/completion
                                           `(:textDocument (:uri ,(nestlight--current-uri)) :position ,(nestlight--position (point)))
                                           :timeout 2))))
              (items (mapcar (lambda (item) (cons (plist-get item :label) item))
                             (if (vectorp result) result (plist-get result :items)))))
    (let ((word (car (nestlight--spans (list (plist-get (cdar items) :textEdit)))))
          (field (lambda (label key) (plist-get (cdr (assoc label items)) key))))
      (list (car word) (cdr word) items
            :exclusive 'no
            :company-docsig (lambda (label) (nestlight--markup (funcall field label :documentation)))
            :exit-function
            (lambda (label status)
              (let ((text (plist-get (funcall field label :textEdit) :newText)))
                (when (and (eq status 'finished) (string-prefix-p label text)) (insert (substring text (length label))))))))))

(defun nestlight--eldoc (callback &rest _)
  "Give CALLBACK what the server says of the word at point."
  (and (not nestlight--eglot-reports)
       (nestlight--ask :textDocument/hover `(:position ,(nestlight--position (point)))
                       (lambda (hover) (funcall callback (nestlight--markup (plist-get hover :contents)))))
       t))

(provide 'nestlight-rules)
;;; nestlight-rules.el ends here
