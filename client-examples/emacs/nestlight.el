;;; nestlight.el --- Highlight and rewrite nested constructs  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "29.1"))
;; Keywords: languages, tools

;;; Commentary:

;; `nestlight-mode' has a connection of its own, so it works beside Eglot's server.  To make nestlight a buffer's Eglot
;; server instead, require `nestlight-eglot'.

;;; Code:

(require 'flymake)
(require 'nestlight-commands)

(defcustom nestlight-diagnostics t
  "Whether diagnostics are shown through Flymake."
  :type 'boolean :group 'nestlight)

(defconst nestlight--pause 0.05 "Seconds between the last command and the next request.")

(defvar nestlight-mode)
(defvar-local nestlight--timer nil)
(defvar-local nestlight--painted nil "The text's tick and the windows' starts when tokens were last asked for.")
(defvar-local nestlight--found nil "The last diagnostics, as the server sent them.")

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
        (let ((state (cons (buffer-chars-modified-tick) (mapcar #'window-start (get-buffer-window-list nil nil t)))))
          (unless (equal state nestlight--painted) (nestlight--paint))
          (setq nestlight--painted state))
        (nestlight--light-occurrences)))))

(defun nestlight--on-message (method params)
  "Handle METHOD with PARAMS from a server, and return the answer if it wants
one."
  (pcase method
    ('window/showMessage (message "%s" (plist-get params :message)) nil)
    ('workspace/applyEdit
     (condition-case failure (progn (nestlight--apply (plist-get params :edit)) '(:applied t))
       (error `(:applied :json-false :failureReason ,(error-message-string failure)))))
    ('textDocument/publishDiagnostics
     (dolist (buffer (nestlight--managed-buffers))
       (with-current-buffer buffer
         (when (and (equal nestlight--uri (plist-get params :uri)) (eql nestlight--version (plist-get params :version)))
           ;; They follow every change of the text or the rules, so the tokens may be stale too.
           (setq nestlight--painted nil)
           (nestlight--soon)
           (unless (and (seq-empty-p nestlight--found) (seq-empty-p (plist-get params :diagnostics)))
             (setq nestlight--found (plist-get params :diagnostics))
             (nestlight--show-diagnostics))))))))

(add-hook 'nestlight--message-functions #'nestlight--on-message)

(defun nestlight--flymake (report &rest _)
  "A Flymake backend that gives REPORT the last diagnostics."
  (let ((found (and nestlight-mode nestlight-diagnostics nestlight--found)))
    (funcall report
             (cl-loop for each being the elements of found
                      for (start . end) = (car (nestlight--spans (list (plist-get each :range))))
                      collect (flymake-make-diagnostic
                               (current-buffer) start end (pcase (plist-get each :severity) (1 :error) (2 :warning) (_ :note))
                               (format "%s [%s]" (plist-get each :message) (or (plist-get each :code) "nestlight"))))
             :region (cons (point-min) (point-max)))))

(defun nestlight--show-diagnostics ()
  "Have Flymake ask for the diagnostics, turning it on if need be."
  (when nestlight-diagnostics
    ;; Turning Flymake on must not start other backends: some run the code in the buffer.
    (unless flymake-mode (setq-local flymake-diagnostic-functions nil))
    (add-hook 'flymake-diagnostic-functions #'nestlight--flymake nil t)
    (if flymake-mode (flymake-start) (flymake-mode 1))))

(defun nestlight--reopen ()
  "Open this buffer anew, as its file has a new name."
  (nestlight--close)
  (nestlight--soon))

(defconst nestlight--hooks
  '((after-change-functions . nestlight--note-change) (after-change-functions . nestlight--soon)
    (post-command-hook . nestlight--soon) (window-scroll-functions . nestlight--soon)
    (kill-buffer-hook . nestlight--close) (change-major-mode-hook . nestlight--turn-off)
    (after-set-visited-file-name-hook . nestlight--reopen) (flyspell-incorrect-hook . nestlight--spared-p)
    ;; Eglot replaces the list of Flymake's backends.
    (eglot-managed-mode-hook . nestlight--keep-diagnostics)))

(defun nestlight--keep-diagnostics ()
  "Show the last diagnostics again, if there are any."
  (unless (seq-empty-p nestlight--found) (nestlight--show-diagnostics)))

;;;###autoload
(define-minor-mode nestlight-mode
  "Highlight nested constructs, and offer rewrites of them."
  :lighter " nl" :group 'nestlight
  (pcase-dolist (`(,hook . ,function) nestlight--hooks)
    (if nestlight-mode (add-hook hook function nil t) (remove-hook hook function t)))
  (dolist (spec '(nestlight (nestlight-fold . t)))
    (remove-from-invisibility-spec spec)
    (when nestlight-mode (add-to-invisibility-spec spec)))
  (setq nestlight--painted nil)
  (cond (nestlight-mode (nestlight--connect) (nestlight--soon))
        (t (nestlight--close)
           (setq nestlight--server nil)
           (mapc #'nestlight--clear '(token occurrence fold))
           (when (and flymake-mode nestlight--found) (flymake-start)))))

(defun nestlight--turn-off ()
  "Turn the mode off."
  (nestlight-mode -1))

(defun nestlight--turn-on ()
  "Turn the mode on if this buffer is the text of a local file."
  (when (and buffer-file-name enable-multibyte-characters (not (file-remote-p buffer-file-name))
             (not (derived-mode-p 'special-mode 'image-mode 'hexl-mode 'archive-mode 'tar-mode)))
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
