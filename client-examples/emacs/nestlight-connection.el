;;; nestlight-connection.el --- Our own connection to the server  -*- lexical-binding: t -*-

;;; Commentary:

;; Eglot runs one server in a buffer, and that is the main one.  This file starts nestlight once for each project,
;; and keeps it in step with the buffers.  An indirect buffer uses its base buffer's server and document.

;;; Code:

(require 'cl-lib)
(require 'jsonrpc)
(require 'nestlight-project)
(require 'nestlight-server)

(defcustom nestlight-settings nil
  "A rule file as a plist, such as (:disable [\"brackets\"])."
  :type 'plist :group 'nestlight)

(defclass nestlight--connection (jsonrpc-process-connection)
  ((ready :initform nil :accessor nestlight--ready)
   (previews :initform nil :accessor nestlight--previews-p)
   (settings :initform '(:rules []) :accessor nestlight--sent-settings))
  :documentation "One running server.")

(defvar nestlight--servers nil "An alist from project roots to servers.")
(defvar nestlight--given-up nil "Non-nil once the user was told that the server is missing or has stopped.")
(defvar nestlight--extra-rules nil "Rules that this plugin adds to `nestlight-settings'.")
(defvar nestlight--message-functions nil "Called with the method and parameters of each message from a server.")

(defvar-local nestlight--server nil)
(defvar-local nestlight--uri nil "The URI under which the server has this buffer, if it has.")
(defvar-local nestlight--version 0)
(defvar-local nestlight--lines 0 "How many lines the server's copy has.")
(defvar-local nestlight--size 0 "How many characters it has.")
(defvar-local nestlight--unchanged nil "After a change, how many characters at the start and at the end stayed.")
(defvar-local nestlight--tick nil "The text's tick after the last change that was noted.")

(defun nestlight--buffers (server)
  "The buffers that SERVER is for."
  (seq-filter (lambda (buffer) (and (eq server (buffer-local-value 'nestlight--server buffer)) (not (buffer-base-buffer buffer))))
              (buffer-list)))

(defun nestlight--current-server ()
  "The server that this buffer's text goes to."
  (buffer-local-value 'nestlight--server (nestlight--base)))

(defun nestlight--current-uri ()
  "The URI under which the server has this buffer's text."
  (buffer-local-value 'nestlight--uri (nestlight--base)))

(defun nestlight--give-up (problem)
  "Tell the user of PROBLEM, once."
  (unless nestlight--given-up (message "nestlight: %s" problem))
  (setq nestlight--given-up t)
  nil)

(defun nestlight--connect ()
  "Give this buffer its project's server, starting that if need be."
  (let ((root (nestlight--root)))
    (setq nestlight--server
          (cond ((cdr (assoc root nestlight--servers)))
                (nestlight--given-up nil)
                ((nestlight--missing) (nestlight--give-up (nestlight--missing)))
                (t (cdar (push (cons root (nestlight--start root)) nestlight--servers)))))))

(defun nestlight--start (root)
  "Start a server for ROOT, without waiting for it."
  (let* ((default-directory (if (and root (file-directory-p root)) root temporary-file-directory))
         (name (generate-new-buffer-name (format "nestlight %s" (or root ""))))
         (dispatch (lambda (_server method params)
                     (run-hook-with-args-until-success 'nestlight--message-functions method params)))
         (server (make-instance
                  'nestlight--connection :name name :request-dispatcher dispatch :notification-dispatcher dispatch
                  :on-shutdown #'nestlight--on-shutdown
                  :process (lambda ()
                             (make-process :name name :command (nestlight--command) :connection-type 'pipe :noquery t
                                           :coding 'utf-8-emacs-unix
                                           :stderr (get-buffer-create (format "*%s stderr*" name)))))))
    ;; The log of events would hold every token that was ever sent.
    (if (slot-exists-p server '-events-buffer-config)
        (setf (slot-value server (intern "-events-buffer-config")) '(:size 0 :format short))
      (setf (slot-value server (intern "-events-buffer-scrollback-size")) 0))
    (jsonrpc-async-request
     server :initialize
     `(:processId ,(emacs-pid) :rootUri ,(and root (nestlight--path-to-uri root)) :clientInfo (:name "nestlight-mode")
       :capabilities (:general (:positionEncodings ["utf-32"])
                      :workspace (:applyEdit t :workspaceEdit (:documentChanges t) :semanticTokens (:refreshSupport t))
                      :textDocument (:codeAction (:codeActionLiteralSupport
                                                  (:codeActionKind (:valueSet ["quickfix" "refactor" "source"]))))))
     :timeout nil
     :success-fn (lambda (result)
                   (setf (nestlight--ready server) t
                         ;; This command came with previews, ranges and globs.
                         (nestlight--previews-p server)
                         (seq-contains-p (plist-get (plist-get (plist-get result :capabilities) :executeCommandProvider) :commands)
                                         "nestlight.move"))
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
  "Send the settings to every server that has other ones."
  (let ((settings (plist-put (copy-sequence nestlight-settings)
                             :rules (vconcat (plist-get nestlight-settings :rules) nestlight--extra-rules))))
    (dolist (server (seq-filter #'nestlight--ready (mapcar #'cdr nestlight--servers)))
      (unless (equal settings (nestlight--sent-settings server))
        (setf (nestlight--sent-settings server) settings)
        (jsonrpc-notify server :workspace/didChangeConfiguration `(:settings (:nestlight ,settings)))))))

(defun nestlight--note-missed-change (&rest _)
  "Note if the text has changed without our hooks being run.
That happens in an indirect buffer, and under `inhibit-modification-hooks'."
  (with-current-buffer (nestlight--base)
    (unless (eql nestlight--tick (buffer-chars-modified-tick)) (setq nestlight--unchanged '(0 . 0)))))

(defun nestlight--note-change (start end _length)
  "Note that the text from START to END is new."
  (with-current-buffer (nestlight--base)
    (let ((head (1- start)) (tail (- (1+ (buffer-size)) end)))
      (setq nestlight--tick (buffer-chars-modified-tick)
            nestlight--unchanged
            (cons (min head (or (car nestlight--unchanged) head)) (min tail (or (cdr nestlight--unchanged) tail)))))))

(defun nestlight--sync ()
  "Bring the server's copy of this buffer up to date.  Return nil if there is
no server yet."
  (with-current-buffer (nestlight--base)
    (when (and nestlight--server (nestlight--ready nestlight--server) buffer-file-name)
      (nestlight--send-settings)
      (nestlight--note-missed-change)
      ;; Timers may run while a long message is written, so the state is settled first.
      (let ((unchanged nestlight--unchanged))
        (setq nestlight--unchanged nil nestlight--tick (buffer-chars-modified-tick))
        (cond ((not nestlight--uri) (nestlight--open))
              (unchanged (jsonrpc-notify nestlight--server :textDocument/didChange (nestlight--next-version unchanged)))))
      t)))

(defun nestlight--open ()
  "Send the whole buffer."
  (setq nestlight--uri (nestlight--path-to-uri buffer-file-name)
        nestlight--size (buffer-size)
        nestlight--lines (save-restriction (widen) (line-number-at-pos (point-max))))
  (jsonrpc-notify nestlight--server :textDocument/didOpen
                  `(:textDocument (:uri ,nestlight--uri :version ,nestlight--version
                                   :languageId ,(nestlight--language-id) :text ,(nestlight--text)))))

(defun nestlight--next-version (unchanged)
  "The next version, as a change of what lies outside UNCHANGED."
  (save-excursion
    (save-restriction
      (widen)
      (let* ((start (min (point-max) (1+ (car unchanged))))
             (end (max start (- (point-max) (cdr unchanged))))
             (lines (line-number-at-pos (point-max)))
             (change (or (and (= lines nestlight--lines) (nestlight--change-in-long-line start end))
                         (nestlight--changed-lines start end (- lines nestlight--lines)))))
        (setq nestlight--lines lines nestlight--size (buffer-size))
        `(:textDocument (:uri ,nestlight--uri :version ,(cl-incf nestlight--version)) :contentChanges [,change])))))

(defun nestlight--change-in-long-line (start end)
  "The change that made the text from START to END, if that is inside a long line.
Not if it is at the line's end, where a CR may have come or gone."
  (goto-char start)
  (when (and (> (- (pos-eol) (pos-bol)) nestlight--long-line) (< (1+ end) (pos-eol)))
    (let ((from (nestlight--position start)) (replaced (- (- end start) (- (buffer-size) nestlight--size))))
      `(:range (:start ,from :end (:line ,(plist-get from :line) :character ,(+ (plist-get from :character) replaced)))
        :text ,(nestlight--text start end)))))

(defun nestlight--changed-lines (start end added)
  "The change that made the lines from START to END, and ADDED more lines.
They go with their endings, as a CR may have come or gone before the LF."
  (let* ((start (progn (goto-char start) (pos-bol)))
         (end (progn (goto-char end) (pos-eol)))
         (old-end-line (- (1- (line-number-at-pos end)) added)))
    `(:range (:start ,(nestlight--position start)
              :end ,(if (< end (point-max)) `(:line ,(1+ old-end-line) :character 0)
                      `(:line ,old-end-line :character 2147483647)))
      :text ,(nestlight--text start (min (1+ end) (point-max))))))

(defun nestlight--close ()
  "Tell the server that this buffer is gone."
  (when (and nestlight--server nestlight--uri (not (buffer-base-buffer)))
    (jsonrpc-notify nestlight--server :textDocument/didClose `(:textDocument (:uri ,nestlight--uri))))
  (setq nestlight--uri nil))

(defun nestlight--ask (method params then)
  "Send METHOD with PARAMS for this buffer, and call THEN with the result
unless the buffer has changed."
  (when (nestlight--sync)
    (nestlight--send method `(:textDocument (:uri ,(nestlight--current-uri)) ,@params) then)
    t))

(defun nestlight--send (method params then)
  "Send METHOD with just PARAMS, and call THEN as `nestlight--ask' does."
  (let ((buffer (current-buffer)) (tick (buffer-chars-modified-tick)))
    (jsonrpc-async-request
     (nestlight--current-server) method params
     :error-fn #'ignore :timeout nil
     :success-fn (lambda (result)
                   (when (buffer-live-p buffer)
                     (with-current-buffer buffer
                       (when (and nestlight--server (= tick (buffer-chars-modified-tick))) (funcall then result))))))))

(defun nestlight--prepare ()
  "Wait for this buffer's server to start, and bring all of its buffers up to
date.  Return this one's URI."
  (while (and (nestlight--current-server) (not (nestlight--ready (nestlight--current-server))))
    (accept-process-output nil 0.05))
  (unless (nestlight--sync)
    (user-error "%s" (if (nestlight--missing) (concat "nestlight: " (nestlight--missing)) "nestlight is not running for this buffer")))
  (dolist (buffer (nestlight--buffers (nestlight--current-server))) (with-current-buffer buffer (nestlight--sync)))
  (nestlight--current-uri))

(defun nestlight--request (method params)
  "Send METHOD with PARAMS for this buffer, and wait for the result."
  (let ((uri (nestlight--prepare)))
    (nestlight--wait-for (nestlight--current-server) method `(:textDocument (:uri ,uri) ,@params))))

(defun nestlight--wait-for (server method params)
  "Send METHOD with PARAMS to SERVER, and wait for the result."
  (condition-case failure
      (save-current-buffer (jsonrpc-request server method params :timeout 3600))
    (jsonrpc-error (user-error "nestlight: %s" (alist-get 'jsonrpc-error-message (cddr failure))))))

(provide 'nestlight-connection)
;;; nestlight-connection.el ends here
