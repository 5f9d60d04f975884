;;; nestlight-connection.el --- Our own connection to the server  -*- lexical-binding: t -*-

;;; Commentary:

;; Eglot runs one server in a buffer, and that is the main one.  This file starts nestlight once for each project,
;; and keeps it in step with the buffers.  Positions are in characters, which is what Emacs counts.

;;; Code:

(require 'cl-lib)
(require 'jsonrpc)
(require 'project)
(require 'url-util)
(require 'nestlight-faces)

(defcustom nestlight-command '("nestlight" "--stdio")
  "The command that runs the server."
  :type '(repeat string) :group 'nestlight)

(defcustom nestlight-settings nil
  "A rule file as a plist, such as (:disable [\"brackets\"])."
  :type 'plist :group 'nestlight)

(defclass nestlight--connection (jsonrpc-process-connection)
  ((ready :initform nil :accessor nestlight--ready))
  :documentation "One running server.")

(defvar nestlight--servers nil "An alist from project roots to servers.")
(defvar nestlight--given-up nil "Non-nil once the user was told that the server is missing or has stopped.")
(defvar nestlight--extra-rules nil "Rules that this plugin adds to `nestlight-settings'.")
(defvar nestlight--message-functions nil "Called with the method and parameters of each message from a server.")

(defvar-local nestlight--server nil)
(defvar-local nestlight--uri nil "The URI under which the server has this buffer, if it has.")
(defvar-local nestlight--version 0)
(defvar-local nestlight--lines 0 "How many lines the server's copy has.")
(defvar-local nestlight--unchanged nil "After a change, how many characters at the start and at the end stayed.")

(defun nestlight--path-to-uri (path)
  "The URI of PATH."
  (concat "file://" (unless (string-prefix-p "/" path) "/") (url-hexify-string path url-path-allowed-chars)))

(defun nestlight--uri-to-path (uri)
  "The path of URI."
  (let ((path (decode-coding-string (url-unhex-string (string-remove-prefix "file://" uri) t) 'utf-8)))
    (if (eq system-type 'windows-nt) (string-remove-prefix "/" path) path)))

(defun nestlight--position (point)
  "POINT as a position of the protocol."
  (save-excursion
    (save-restriction
      (widen)
      (goto-char point)
      (list :line (1- (line-number-at-pos)) :character (- point (pos-bol))))))

(defun nestlight--spans (ranges)
  "The (START . END) of each of RANGES, which are in order."
  (save-excursion
    (save-restriction
      (widen)
      (goto-char (point-min))
      (let ((line 0))
        (cl-flet ((point-of (position)
                    (forward-line (- (plist-get position :line) line))
                    (setq line (plist-get position :line))
                    (min (pos-eol) (+ (point) (plist-get position :character)))))
          (mapcar (lambda (range) (cons (point-of (plist-get range :start)) (point-of (plist-get range :end))))
                  ranges))))))

(defun nestlight--buffers (server)
  "The buffers that SERVER is for."
  (seq-filter (lambda (buffer) (eq server (buffer-local-value 'nestlight--server buffer))) (buffer-list)))

(defun nestlight--give-up (problem)
  "Tell the user of PROBLEM, once."
  (unless nestlight--given-up (message "nestlight: %s" problem))
  (setq nestlight--given-up t)
  nil)

(defun nestlight--connect ()
  "Give this buffer its project's server, starting that if need be."
  (let* ((project (project-current))
         (root (if project (project-root project) (locate-dominating-file default-directory ".nestlight.yaml")))
         (root (and root (expand-file-name root)))
         (script (or (cadr nestlight-command) "")))
    (setq nestlight--server
          (cond ((cdr (assoc root nestlight--servers)))
                (nestlight--given-up nil)
                ((not (and (executable-find (car nestlight-command))
                           (or (not (string-suffix-p ".js" script)) (file-exists-p script))))
                 (nestlight--give-up (format "cannot find %s; `nestlight setup emacs' prints the right paths"
                                             (string-join nestlight-command " "))))
                (t (cdar (push (cons root (nestlight--start root)) nestlight--servers)))))))

(defun nestlight--start (root)
  "Start a server for ROOT, without waiting for it."
  (let* ((default-directory (or root temporary-file-directory))
         (name (generate-new-buffer-name (format "nestlight %s" (or root ""))))
         (dispatch (lambda (_server method params)
                     (run-hook-with-args-until-success 'nestlight--message-functions method params)))
         (server (make-instance
                  'nestlight--connection :name name :request-dispatcher dispatch :notification-dispatcher dispatch
                  :on-shutdown #'nestlight--on-shutdown
                  :process (lambda ()
                             (make-process :name name :command nestlight-command :connection-type 'pipe :noquery t
                                           :coding 'utf-8-emacs-unix
                                           :stderr (get-buffer-create (format "*%s stderr*" name)))))))
    ;; The log of events would hold every token that was ever sent.
    (if (slot-exists-p server '-events-buffer-config)
        (setf (slot-value server (intern "-events-buffer-config")) '(:size 0 :format short))
      (setf (slot-value server (intern "-events-buffer-scrollback-size")) 0))
    (jsonrpc-async-request
     server :initialize
     `(:processId ,(emacs-pid) :rootUri ,(and root (nestlight--path-to-uri root)) :clientInfo (:name "nestlight-mode")
       :capabilities (:general (:positionEncodings ["utf-32"]) :workspace (:applyEdit t :workspaceEdit (:documentChanges t))))
     :timeout 60
     :success-fn (lambda (_)
                   (setf (nestlight--ready server) t)
                   (jsonrpc-notify server :initialized (make-hash-table))
                   (nestlight--send-settings)
                   (dolist (buffer (nestlight--buffers server)) (with-current-buffer buffer (nestlight--sync)))))
    server))

(defun nestlight--on-shutdown (server)
  "Forget SERVER, which has ended."
  (when (rassq server nestlight--servers)
    (nestlight--give-up "the server has stopped; M-x nestlight-restart starts it again"))
  (setq nestlight--servers (rassq-delete-all server nestlight--servers))
  (dolist (buffer (nestlight--buffers server))
    (with-current-buffer buffer (setq nestlight--server nil nestlight--uri nil))))

(defun nestlight--send-settings ()
  "Send the settings to every server."
  (let ((rules (vconcat (plist-get nestlight-settings :rules) nestlight--extra-rules)))
    (dolist (server (seq-filter #'nestlight--ready (mapcar #'cdr nestlight--servers)))
      (when (or nestlight-settings (> (length rules) 0) (process-get (jsonrpc--process server) 'has-settings))
        (process-put (jsonrpc--process server) 'has-settings t)
        (jsonrpc-notify server :workspace/didChangeConfiguration
                        `(:settings (:nestlight ,(plist-put (copy-sequence nestlight-settings) :rules rules))))))))

(defun nestlight--note-change (start end _length)
  "Note that the text from START to END is new."
  (let ((head (1- start)) (tail (- (1+ (buffer-size)) end)))
    (setq nestlight--unchanged
          (cons (min head (or (car nestlight--unchanged) head)) (min tail (or (cdr nestlight--unchanged) tail))))))

(defun nestlight--text (start end)
  "The text from START to END, with a stand-in for each raw byte and each CR
that ends no line."
  (replace-regexp-in-string "[\x3fff80-\x3fffff]\\|\\(\r\\)[^\n]"
                            (lambda (found) (concat "\ufffd" (substring found 1)))
                            (buffer-substring-no-properties start end) t t))

(defun nestlight--sync ()
  "Bring the server's copy of this buffer up to date.  Return nil if there is
no server yet."
  (when (and nestlight--server (nestlight--ready nestlight--server) buffer-file-name)
    (save-excursion
      (save-restriction
        (widen)
        (cond ((not nestlight--uri) (nestlight--open))
              (nestlight--unchanged (nestlight--send-change)))
        (setq nestlight--unchanged nil)
        t))))

(defun nestlight--open ()
  "Send the whole buffer."
  (setq nestlight--uri (nestlight--path-to-uri buffer-file-name) nestlight--lines (line-number-at-pos (point-max)))
  (jsonrpc-notify nestlight--server :textDocument/didOpen
                  `(:textDocument (:uri ,nestlight--uri :version ,nestlight--version
                                   :languageId ,(replace-regexp-in-string "\\(-ts\\)?-mode\\'" "" (downcase (symbol-name major-mode)))
                                   :text ,(nestlight--text (point-min) (point-max))))))

(defun nestlight--send-change ()
  "Send the lines that hold every change since the last time."
  (let* ((start (progn (goto-char (1+ (car nestlight--unchanged))) (pos-bol)))
         (end (progn (goto-char (max start (- (point-max) (cdr nestlight--unchanged)))) (pos-eol)))
         (lines (line-number-at-pos (point-max)))
         (old-end-line (+ (1- (line-number-at-pos end)) (- nestlight--lines lines))))
    (setq nestlight--lines lines)
    (jsonrpc-notify nestlight--server :textDocument/didChange
                    `(:textDocument (:uri ,nestlight--uri :version ,(cl-incf nestlight--version))
                      :contentChanges [(:range (:start ,(nestlight--position start)
                                                :end (:line ,old-end-line :character 2147483647))
                                        :text ,(string-remove-suffix "\r" (nestlight--text start end)))]))))

(defun nestlight--close ()
  "Tell the server that this buffer is gone."
  (when (and nestlight--server nestlight--uri)
    (jsonrpc-notify nestlight--server :textDocument/didClose `(:textDocument (:uri ,nestlight--uri))))
  (setq nestlight--uri nil))

(defun nestlight--ask (method params then)
  "Send METHOD with PARAMS for this buffer, and call THEN with the result
unless the buffer has changed."
  (when (nestlight--sync)
    (let ((buffer (current-buffer)) (tick (buffer-chars-modified-tick)))
      (jsonrpc-async-request
       nestlight--server method `(:textDocument (:uri ,nestlight--uri) ,@params)
       :error-fn #'ignore :timeout-fn #'ignore
       :success-fn (lambda (result)
                     (when (buffer-live-p buffer)
                       (with-current-buffer buffer
                         (when (and nestlight--server (= tick (buffer-chars-modified-tick))) (funcall then result)))))))))

(defun nestlight--request (method params)
  "Send METHOD with PARAMS, with every buffer up to date, and wait for the
result."
  (unless (nestlight--sync) (user-error "nestlight is not running for this buffer"))
  (dolist (buffer (nestlight--buffers nestlight--server)) (with-current-buffer buffer (nestlight--sync)))
  (condition-case failure
      (jsonrpc-request nestlight--server method params :timeout 3600)
    (jsonrpc-error (user-error "nestlight: %s" (alist-get 'jsonrpc-error-message (cddr failure))))))

(provide 'nestlight-connection)
;;; nestlight-connection.el ends here
