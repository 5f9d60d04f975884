;;; nestlight-actions.el --- The actions at point  -*- lexical-binding: t -*-

;;; Code:

(require 'nestlight-review)

(defcustom nestlight-review-workspace-actions nil
  "Whether every action on the whole workspace opens a review first."
  :type 'boolean :group 'nestlight)

(defun nestlight--offered (kind)
  "The actions at point or for the region, or only those of KIND."
  (let ((span (if (use-region-p) (cons (region-beginning) (region-end)) (cons (point) (point)))))
    (seq-filter (lambda (action) (or (not kind) (equal kind (plist-get action :kind))))
                (nestlight--request :textDocument/codeAction
                                    `(:context (:diagnostics [] ,@(and kind `(:only [,kind]))) :range ,(nestlight--range span))))))

(defun nestlight--run-command (command &optional execute apply)
  "Run an action's rewrite COMMAND, or open its review if it wants one.
EXECUTE and APPLY are as for `nestlight--rewrite'."
  (let* ((argument (aref (plist-get command :arguments) 0)) (in-project (eq (plist-get argument :workspace) t)))
    (cond ((or (eq (plist-get argument :review) t) (and in-project nestlight-review-workspace-actions))
           (nestlight--review (or (plist-get command :title) "Action") argument execute))
          (in-project (nestlight--rewrite argument execute apply))
          ;; The ordinary undo takes this back, after which it would block the rewrites below it on our stack.
          (t (let (nestlight--undo-stack) (nestlight--rewrite argument execute apply))))))

;;;###autoload
(defun nestlight-actions (&optional kind)
  "Choose one of the actions at point or for the region.  From Lisp, take the
one of KIND."
  (interactive)
  (let* ((tick (buffer-chars-modified-tick))
         (menu (mapcar (lambda (action) (cons (plist-get action :title) action)) (nestlight--offered kind)))
         (action (cdr (if (or kind (not menu)) (car menu)
                        (assoc (completing-read "nestlight: " menu nil t nil nil (caar menu)) menu)))))
    (cond ((not action) (user-error "nestlight: no action here"))
          ((plist-get action :edit) (nestlight--apply (plist-get action :edit)))
          ;; A command names a place, and something else may be there now.
          ((/= tick (buffer-chars-modified-tick))
           (nestlight--refuse (buffer-name) "has changed since the action was offered" "run the command again"))
          (t (nestlight--run-command (plist-get action :command))))))

;;;###autoload
(defun nestlight-repeat (&optional in-project)
  "Review making the unsaved edit on this line at the other places like it.
With a prefix argument IN-PROJECT, look for them in the whole project."
  (interactive "P")
  (let ((action (or (car (nestlight--offered (concat "refactor.rewrite.repeat-edit." (if in-project "workspace" "file"))))
                    (user-error "nestlight: no unsaved edit on this line that could be repeated elsewhere"))))
    (nestlight--review (plist-get action :title) (aref (plist-get (plist-get action :command) :arguments) 0))))

;;;###autoload
(defun nestlight-split-list ()
  "Put each item of the list around point on a line of its own."
  (interactive)
  (nestlight-actions "refactor.rewrite.split-list"))

;;;###autoload
(defun nestlight-join-list ()
  "Put the list around point on one line."
  (interactive)
  (nestlight-actions "refactor.rewrite.join-list"))

;;;###autoload
(defun nestlight-swap-items ()
  "Swap the two items or subscripts at point."
  (interactive)
  (nestlight-actions "refactor.rewrite.swap-items"))

;;;###autoload
(defun nestlight-remove-item ()
  "Delete the item around point, with its comma."
  (interactive)
  (nestlight-actions "refactor.rewrite.remove-item"))

;;;###autoload
(defun nestlight-keep-item ()
  "Replace the call around point by the item that point is in."
  (interactive)
  (nestlight-actions "refactor.rewrite.keep-item"))

;;;###autoload
(defun nestlight-unwrap-block ()
  "Replace the block or element around point by its body."
  (interactive)
  (nestlight-actions "refactor.rewrite.unwrap-block"))

;;;###autoload
(defun nestlight-remove-parentheses ()
  "Remove the parentheses around point, if the grouping stays."
  (interactive)
  (nestlight-actions "refactor.rewrite.remove-parentheses"))

(provide 'nestlight-actions)
;;; nestlight-actions.el ends here
