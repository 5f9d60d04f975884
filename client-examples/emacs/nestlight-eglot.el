;;; nestlight-eglot.el --- nestlight as a buffer's Eglot server  -*- lexical-binding: t -*-

;;; Commentary:

;; Makes nestlight Eglot's server in each mode that has no other.  Eglot paints tokens from version 1.20 on.

;;; Code:

(require 'eglot)
(require 'nestlight)

;;;; Only where there is no other server

(defclass nestlight-eglot-server (eglot-lsp-server) ()
  :documentation "nestlight, started for want of another server.")

(defconst nestlight--eglot-entry '((prog-mode text-mode conf-mode) . nestlight--eglot-contact))

(defun nestlight--eglot-contact (&rest _)
  "How Eglot starts nestlight."
  (cons 'nestlight-eglot-server (nestlight--command)))

(add-to-list 'eglot-server-programs nestlight--eglot-entry t)

(defun nestlight--eglot-id (mode)
  "The language id for MODE if our entry covers it.  It is a vague one, so
the server goes by the file's name."
  (when-let* (((member nestlight--eglot-entry eglot-server-programs))
              (parent (seq-find (lambda (each) (provided-mode-derived-p mode each)) (car nestlight--eglot-entry))))
    (string-remove-suffix "-mode" (symbol-name parent))))

(defun nestlight--look-up-last (look-up mode)
  "Call LOOK-UP for MODE with our entry after every other, and for MODE alone.
Else a server that the user names at the prompt would get all of our modes."
  (let* ((id (nestlight--eglot-id mode))
         (eglot-server-programs (append (remove nestlight--eglot-entry eglot-server-programs)
                                        (and id `(((,mode :language-id ,id) . nestlight--eglot-contact))))))
    (funcall look-up mode)))

(defun nestlight--claim-if-unserved (language-id &rest arguments)
  "Call LANGUAGE-ID with ARGUMENTS, but answer for our own server.
Eglot gives a buffer to any running server that has an id for it, and then
starts no other."
  (let ((server (or (car arguments) eglot--cached-server)))
    (cond ((not (cl-typep server 'nestlight-eglot-server)) (apply language-id arguments))
          ((eq (cdr (eglot--lookup-mode major-mode)) 'nestlight--eglot-contact) (nestlight--eglot-id major-mode))
          ((eq server eglot--cached-server) (or (apply language-id arguments) "text")))))

(advice-add 'eglot--lookup-mode :around #'nestlight--look-up-last)
(advice-add 'eglot--languageId :around #'nestlight--claim-if-unserved)

(defun nestlight--eglot-ours-p (server)
  "Whether Eglot's SERVER is nestlight, however it was started."
  (and server (equal (plist-get (eglot--server-info server) :name) "nestlight")))

;;;; Edits

(cl-defmethod eglot-execute :around (server action)
  "If ACTION is nestlight's rewrite, tell SERVER of the root and the buffers."
  (if (not (equal (plist-get action :command) "nestlight.rewrite"))
      (cl-call-next-method)
    (nestlight--run-command action
                            (lambda (command argument)
                              ;; A review stays open while other buffers are edited.
                              (dolist (buffer (eglot--managed-buffers server))
                                (with-current-buffer buffer (eglot--signal-textDocument/didChange)))
                              (nestlight--wait-for server :workspace/executeCommand
                                                   `(:command ,command :arguments [,(nestlight--scoped argument)])))
                            #'nestlight--apply-for-eglot)))

(defun nestlight--check-eglot-edit (apply &rest arguments)
  "Call APPLY with ARGUMENTS, unless the edit among them is nestlight's.
Eglot does not check the text of a file, and stops half way at an error."
  (let ((edit (seq-find (lambda (each) (and (consp each) (plist-get each :expects))) arguments)))
    (if (not edit) (apply apply arguments)
      (nestlight--apply-for-eglot edit)
      '(t nil))))

(defun nestlight--apply-for-eglot (edit)
  "Apply the workspace EDIT, after asking if Eglot would have asked."
  (let* ((uris (mapcar (lambda (change) (plist-get (plist-get change :textDocument) :uri)) (plist-get edit :documentChanges)))
         (asks (pcase (and (fboundp 'eglot--confirm-server-edits) (eglot--confirm-server-edits this-command nil))
                 ((or 'maybe-summary 'maybe-diff) (not (seq-every-p #'nestlight--visiting uris)))
                 (other other))))
    (when (and asks (not (y-or-n-p (format "nestlight would edit:\n  %s\nProceed? "
                                           (mapconcat #'nestlight--uri-to-path uris "\n  ")))))
      (user-error "nestlight: nothing was rewritten"))
    (nestlight--apply edit)))

(defun nestlight--escape-percent (to-uri &rest arguments)
  "Call TO-URI with ARGUMENTS, and for our server have it escape % too."
  (let ((eglot--uri-path-allowed-chars
         (if (nestlight--eglot-ours-p eglot--cached-server) nestlight--uri-characters eglot--uri-path-allowed-chars)))
    (apply to-uri arguments)))

(advice-add 'eglot--apply-workspace-edit :around #'nestlight--check-eglot-edit)
(advice-add 'eglot-path-to-uri :around #'nestlight--escape-percent)

;;;; Faces and diagnostics

(defun nestlight--teach-eglot (option words)
  "Add WORDS to Eglot's OPTION, and give each that is new to Eglot its face."
  (when (boundp option)
    (seq-doseq (word words)
      (let ((ours (intern (concat "nestlight-" word))) (theirs (intern (concat "eglot-semantic-" word))))
        (when (facep ours)
          (add-to-list option word t)
          (unless (facep theirs)
            (custom-declare-face theirs `((t :inherit ,(if (equal word "normal") 'default ours)))
                                 "A style word of nestlight." :group 'nestlight)))))))

(nestlight--teach-eglot 'eglot-semantic-token-types nestlight-types)
(nestlight--teach-eglot 'eglot-semantic-token-modifiers nestlight-modifiers)

(defun nestlight--leave-diagnostics-to-eglot ()
  "Keep `nestlight-mode' from repeating what Eglot reports."
  (setq nestlight--eglot-reports (and (eglot-managed-p) (nestlight--eglot-ours-p (eglot-current-server))))
  (nestlight--show-diagnostics nestlight--found))

(add-hook 'eglot-managed-mode-hook #'nestlight--leave-diagnostics-to-eglot)

;;;; Completion and hover

(defvar-local nestlight--eglot-muted nil "The capabilities that we have told Eglot to ignore here.")

(defun nestlight--mute-outside-rule-files ()
  "Keep Eglot from asking us for completion and hover, but in a rule file.
Its empty answer would hide the completion of the buffer's own mode."
  (when nestlight--eglot-muted
    (setq-local eglot-ignored-server-capabilities (seq-difference eglot-ignored-server-capabilities nestlight--eglot-muted))
    (setq nestlight--eglot-muted nil))
  (when (and (eglot-managed-p) (nestlight--eglot-ours-p (eglot-current-server)) (not (nestlight--rule-file-p)))
    (setq nestlight--eglot-muted (seq-difference '(:completionProvider :hoverProvider) eglot-ignored-server-capabilities))
    (setq-local eglot-ignored-server-capabilities (append nestlight--eglot-muted eglot-ignored-server-capabilities))))

(add-hook 'eglot-managed-mode-hook #'nestlight--mute-outside-rule-files)

(provide 'nestlight-eglot)
;;; nestlight-eglot.el ends here
