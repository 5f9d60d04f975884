;;; emacs-support.el --- What the tests in Emacs share  -*- lexical-binding: t -*-

(require 'ert)
(require 'jsonrpc)

(defconst here default-directory)
(defconst calls "x = f(1) + g(2)\n")

(setq python-indent-guess-indent-offset nil)

(defun given (&rest names-and-texts)
  "Write these files.  A name that ends in a slash becomes a repository."
  (while names-and-texts
    (let ((path (expand-file-name (pop names-and-texts) here)) (coding-system-for-write 'utf-8-unix))
      (make-directory (file-name-directory path) t)
      (if (directory-name-p path) (call-process "git" nil nil nil "init" "--quiet" path)
        (let ((buffer-file-name nil) (create-lockfiles nil) (text (pop names-and-texts)))
          (with-temp-buffer (write-region text nil path nil 'quiet)))))))

(defun wait (what test)
  "Poll until TEST returns something."
  (let ((end (+ (float-time) 90)) result)
    (while (not (setq result (save-excursion (funcall test))))
      (when (> (float-time) end) (error "Timed out waiting for %s" what))
      (save-current-buffer (accept-process-output nil 0.03)))
    result))

(defmacro eventually (form) `(wait ',form (lambda () ,form)))

(defun visit (name)
  "Visit the file NAME, and wait until its server has it."
  (find-file (expand-file-name name here))
  (when nestlight-mode (eventually nestlight--uri))
  (current-buffer))

(defun text-of (name)
  "What the user would see in the file NAME."
  (let ((path (expand-file-name name here)))
    (with-current-buffer (or (get-file-buffer path) (find-file-noselect path))
      (save-restriction (widen) (buffer-substring-no-properties (point-min) (point-max))))))

(defun go-to (text)
  (goto-char (point-min))
  (let ((case-fold-search nil)) (search-forward text))
  (goto-char (match-beginning 0)))

(defun press (keys)
  "Type KEYS in the current buffer."
  (pop-to-buffer (current-buffer))
  (execute-kbd-macro (kbd keys)))

(defun type-at-start (text) (goto-char (point-min)) (insert text))

(defun has (text face)
  "Whether an overlay with FACE is on TEXT."
  (save-excursion
    (seq-some (lambda (overlay) (memq face (ensure-list (overlay-get overlay 'face)))) (overlays-at (go-to text)))))

(defun diagnostics ()
  (mapconcat (lambda (each) (format "%s" (flymake-diagnostic-text each))) (flymake-diagnostics) "\n"))

(defun rewrite-g (&optional in-project) (nestlight-rewrite "g(:[x])" "h(:[x])" in-project))

(defmacro should-refuse (regexp form)
  `(should (string-match-p ,regexp (error-message-string (should-error ,form)))))

(defun during-the-run (action)
  "Call ACTION once, just after the next rewrite has gone to the server."
  (advice-add 'jsonrpc-connection-send :after
              (lambda (_connection &rest message)
                (when (and action (eq (plist-get message :method) :workspace/executeCommand))
                  (save-current-buffer (funcall (prog1 action (setq action nil))))))))

(provide 'emacs-support)
