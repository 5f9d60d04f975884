;;; nestlight-run.el --- Run the server's commands, and undo a rewrite  -*- lexical-binding: t -*-

;;; Code:

(require 'nestlight-connection)
(require 'nestlight-edit)

(defconst nestlight--most-undone 20 "How many rewrites can be undone.")
(defvar nestlight--undo-stack nil "For each rewrite, the last first: its count and the edit that undoes it.")

(defun nestlight--where (in-project &optional globs region)
  "The keys that aim a command at this buffer or its REGION, a (START . END).
With IN-PROJECT, they aim it at the project's files, or at those of GLOBS."
  (if in-project `(:workspace t ,@(and globs `(:globs ,(vconcat globs))))
    `(:uri ,(nestlight--prepare) ,@(and region `(:range ,(nestlight--range region))))))

(defun nestlight--execute (command argument)
  "Run the server's COMMAND with ARGUMENT, on the text that the buffers have."
  (nestlight--prepare)
  (let* ((server (nestlight--current-server))
         (scoped (nestlight--scoped argument (lambda () (and nestlight--uri (eq nestlight--server server))))))
    ;; An older server would pass over these keys, and rewrite more than was asked.
    (when (and (not (nestlight--previews-p server))
               (seq-some (lambda (key) (plist-get argument key)) '(:range :globs :preview :tags)))
      (user-error "nestlight: the server is older than this package; %s"
                  (if (nestlight--buildable-p) "run M-x nestlight-build-server" "update it")))
    (nestlight--wait-for server :workspace/executeCommand `(:command ,command :arguments [,scoped]))))

(defun nestlight--rewrite (argument &optional execute apply)
  "Have EXECUTE compute the rewrite that ARGUMENT describes, and APPLY make it.
By default, that is done through our own connection."
  (let ((result (funcall (or execute #'nestlight--execute) "nestlight.rewrite" `(:apply :json-false ,@argument))))
    (when (plist-get result :edit)
      (funcall (or apply #'nestlight--apply) (plist-get result :edit))
      (when (plist-get result :undo)
        (setq nestlight--undo-stack (take nestlight--most-undone
                                          `((,(plist-get result :rewritten) . ,(plist-get result :undo)) ,@nestlight--undo-stack)))))
    (nestlight--report result)))

(defun nestlight--report (result)
  "Show the counts in RESULT, and where and why the first match was skipped."
  (let ((skipped (plist-get result :skipped)))
    (message "nestlight: %d rewritten in %d file(s), %d skipped%s"
             (plist-get result :rewritten) (plist-get result :files) (length skipped)
             (if (seq-empty-p skipped) "" (concat ": " (nestlight--describe-skip (aref skipped 0)))))))

(defun nestlight--describe-skip (skip)
  "The file, line and reason of SKIP."
  (format "%s:%d: %s" (file-relative-name (nestlight--uri-to-path (plist-get skip :uri)))
          (1+ (plist-get skip :line)) (plist-get skip :reason)))

;;;###autoload
(defun nestlight-undo (&optional forget)
  "Undo the last rewrite in all of its files, or in none if one has changed.
With a prefix argument FORGET, leave it as it is, so that the one before it
comes next."
  (interactive "P")
  (pcase-let ((`(,count . ,edit) (or (car nestlight--undo-stack) (user-error "nestlight: no rewrite to undo"))))
    (unless forget (let ((nestlight--undoing t)) (nestlight--apply edit)))
    (pop nestlight--undo-stack)
    (message "nestlight: %s the rewrite of %d in %d file(s)"
             (if forget "kept and forgot" "undid") count (length (plist-get edit :documentChanges)))))

(provide 'nestlight-run)
;;; nestlight-run.el ends here
