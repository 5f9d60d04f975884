;;; nestlight.el --- Highlight and rewrite nested constructs  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "29.1"))
;; Keywords: languages, tools

;;; Commentary:

;; `nestlight-mode' has a connection of its own, so it works beside Eglot's server.  To make nestlight a buffer's Eglot
;; server instead, require `nestlight-eglot'.

;;; Code:

(require 'nestlight-flymake)
(require 'nestlight-keys)
(require 'nestlight-rules)
(require 'nestlight-tags)

(defconst nestlight--pause 0.05 "Seconds between the last command and the next request.")

(defvar nestlight-mode)
(defvar-local nestlight--timer nil)

(defun nestlight--managed-buffers ()
  "The buffers in which the mode is on."
  (seq-filter (lambda (buffer) (buffer-local-value 'nestlight-mode buffer)) (buffer-list)))

(defun nestlight--soon (&rest _)
  "Bring this buffer up to date after a pause."
  (when nestlight--timer (cancel-timer nestlight--timer))
  (setq nestlight--timer (run-with-timer nestlight--pause nil #'nestlight--update (current-buffer))))

(defun nestlight--update (buffer)
  "Ask for what has changed in BUFFER."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (when (and nestlight-mode (nestlight--sync))
        (let ((shown (nestlight--viewport)))
          (when nestlight--extras (nestlight--fit-cells))
          (nestlight--paint shown)
          (nestlight--light-occurrences shown))))))

(defun nestlight--paint-afresh (&rest _)
  "Paint every buffer again, though its text and its windows are as they were."
  (dolist (buffer (nestlight--managed-buffers))
    (with-current-buffer buffer
      (setq nestlight--painted nil)
      (nestlight--forget-tags)
      (nestlight--soon))))

(defun nestlight--on-window-change (window)
  "Bring the buffer of WINDOW up to date, as that is new or has a new size."
  (with-current-buffer (window-buffer window)
    ;; At once, as a timer that is set during redisplay may not fire before the next key.
    (when nestlight--extras (nestlight--fit-cells))
    (when nestlight-mode (nestlight--soon))))

(defun nestlight--on-message (method params)
  "Handle METHOD with PARAMS from a server, and return the answer if it wants
one."
  (pcase method
    ('window/showMessage (message "%s" (plist-get params :message)) nil)
    ('workspace/semanticTokens/refresh (nestlight--paint-afresh) nil)
    ('workspace/applyEdit
     (condition-case failure (progn (nestlight--apply (plist-get params :edit)) '(:applied t))
       (error `(:applied :json-false :failureReason ,(error-message-string failure)))))
    ('textDocument/publishDiagnostics
     (dolist (buffer (nestlight--managed-buffers))
       (with-current-buffer buffer
         (when (and (equal (nestlight--current-uri) (plist-get params :uri))
                    (eql (buffer-local-value 'nestlight--version (nestlight--base)) (plist-get params :version)))
           ;; They follow every change of the text, also one that ran no hook in this buffer.
           (unless (eql nestlight--painted (buffer-chars-modified-tick)) (nestlight--soon))
           (unless (buffer-base-buffer) (nestlight--show-diagnostics (plist-get params :diagnostics)))))))))

(add-hook 'nestlight--message-functions #'nestlight--on-message)

(defun nestlight--on-new-file-name ()
  "Follow this buffer to its new file, which may be its first or in another
project."
  (cond (nestlight-mode (nestlight--close) (nestlight-mode 1))
        ((bound-and-true-p global-nestlight-mode) (nestlight--turn-on))))

(add-hook 'after-set-visited-file-name-hook #'nestlight--on-new-file-name)

;; Some overlays hold a colour of the last theme.
(add-hook 'enable-theme-functions #'nestlight--paint-afresh)
(add-hook 'disable-theme-functions #'nestlight--paint-afresh)

(defconst nestlight--hooks
  '((before-change-functions . nestlight--note-missed-change) (after-change-functions . nestlight--note-change)
    (after-change-functions . nestlight--soon) (post-command-hook . nestlight--soon)
    (window-scroll-functions . nestlight--soon) (activate-mark-hook . nestlight--put-out-occurrences)
    (window-size-change-functions . nestlight--on-window-change)
    (kill-buffer-hook . nestlight--close) (change-major-mode-hook . nestlight--turn-off)
    (flyspell-incorrect-hook . nestlight--spared-p) (flymake-mode-hook . nestlight--on-flymake-mode)
    (eglot-managed-mode-hook . nestlight--after-eglot)))

;;;###autoload
(define-minor-mode nestlight-mode
  "Highlight nested constructs, and offer rewrites of them."
  :lighter " nl" :group 'nestlight
  (pcase-dolist (`(,hook . ,function) nestlight--hooks)
    (if nestlight-mode (add-hook hook function nil t) (remove-hook hook function t)))
  (dolist (spec '(nestlight (nestlight-fold . t)))
    (remove-from-invisibility-spec spec)
    (when nestlight-mode (add-to-invisibility-spec spec)))
  (setq nestlight--painted nil nestlight--kept nil)
  (nestlight--forget-tags)
  (nestlight--help-with-rules nestlight-mode)
  (cond (nestlight-mode (nestlight--connect) (nestlight--soon))
        (t (nestlight--close)
           (setq nestlight--server nil)
           (mapc #'nestlight--clear '(token occurrence legible fold))
           (nestlight--drop-extras #'always)
           (nestlight--show-diagnostics nil))))

(defun nestlight--turn-off ()
  "Turn the mode off."
  (nestlight-mode -1))

(defun nestlight--turn-on ()
  "Turn the mode on if this buffer is the text of a local file."
  (when (and enable-multibyte-characters (nestlight--file-text-p))
    (nestlight-mode 1)))

;;;###autoload
(define-globalized-minor-mode global-nestlight-mode nestlight-mode nestlight--turn-on :group 'nestlight)

;;;###autoload
(defun nestlight-restart ()
  "Start the servers again."
  (interactive)
  (dolist (server (prog1 (mapcar #'cdr nestlight--servers) (setq nestlight--servers nil)))
    (delete-process (jsonrpc--process server)))
  (setq nestlight--given-up nil)
  (dolist (buffer (nestlight--managed-buffers))
    (with-current-buffer buffer
      (setq nestlight--uri nil)
      (nestlight-mode 1))))

(provide 'nestlight)
;;; nestlight.el ends here
