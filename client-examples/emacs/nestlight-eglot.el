;;; nestlight-eglot.el --- nestlight as a buffer's Eglot server  -*- lexical-binding: t -*-

;;; Commentary:

;; Makes nestlight Eglot's server in each mode that has no other.  Eglot paints tokens from version 1.20 on.

;;; Code:

(require 'eglot)
(require 'nestlight)

(add-to-list 'eglot-server-programs `((prog-mode text-mode conf-mode) . ,(lambda (&rest _) nestlight-command)) t)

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
  (let ((server (eglot-current-server)))
    (if (and (eglot-managed-p) server (equal (process-command (jsonrpc--process server)) nestlight-command))
        (setq-local nestlight-diagnostics nil)
      (kill-local-variable 'nestlight-diagnostics))))

(add-hook 'eglot-managed-mode-hook #'nestlight--leave-diagnostics-to-eglot)

(provide 'nestlight-eglot)
;;; nestlight-eglot.el ends here
