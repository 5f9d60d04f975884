;;; nestlight-review.el --- Choose among a rewrite's changes  -*- lexical-binding: t -*-

;;; Commentary:

;; What is shown is never applied.  The server builds the edit anew for the changes that were kept, as neighbours may
;; share a comma, and refuses if a file is no longer what was reviewed.

;;; Code:

(require 'nestlight-review-text)

(defvar-local nestlight--review-title nil)
(defvar-local nestlight--review-argument nil)
(defvar-local nestlight--review-execute nil "Runs a command as in the buffer that the review came from.")
(defvar-local nestlight--review-entries nil)
(defvar-local nestlight--review-skipped nil)

(defvar-keymap nestlight-review-mode-map
  "d" #'nestlight-review-toggle "D" #'nestlight-review-toggle-file
  "n" #'nestlight-review-next "p" #'nestlight-review-previous
  "RET" #'nestlight-review-visit "o" #'nestlight-review-show
  "a" #'nestlight-review-apply)

(define-derived-mode nestlight-review-mode special-mode "Review"
  "The changes that a rewrite would make."
  :group 'nestlight :interactive nil
  (buffer-disable-undo)
  (setq-local revert-buffer-function #'nestlight--review-again)
  (setq header-line-format
        (substitute-command-keys
         (concat "\\<nestlight-review-mode-map>\\[nestlight-review-toggle] drop/restore  \\[nestlight-review-toggle-file] file  "
                 "\\[nestlight-review-next]/\\[nestlight-review-previous] move  \\[nestlight-review-visit] visit  "
                 "\\[nestlight-review-apply] apply  \\[revert-buffer] refresh  \\[quit-window] quit"))))

(defun nestlight--review (title argument &optional execute)
  "Show under TITLE what the rewrite that ARGUMENT describes would change.
EXECUTE runs a command, by default through our own connection."
  (let* ((source (current-buffer))
         (root (or (nestlight--root) (nestlight--folder)))
         (run (lambda (command argument)
                (unless (buffer-live-p source) (user-error "nestlight: the buffer that this review came from is gone"))
                (with-current-buffer source (funcall (or execute #'nestlight--execute) command argument))))
         (result (nestlight--changes argument run)))
    (when (and (seq-empty-p (plist-get result :changes)) (seq-empty-p (plist-get result :skipped)))
      (user-error "nestlight: nothing matched"))
    (deactivate-mark)
    (pop-to-buffer "*nestlight review*")
    (nestlight-review-mode)
    (setq default-directory root nestlight--review-title title nestlight--review-argument argument nestlight--review-execute run)
    (nestlight--show-review result)))

(defun nestlight--changes (argument execute)
  "Have EXECUTE list the changes of the rewrite that ARGUMENT describes."
  (funcall execute "nestlight.rewrite" `(:preview t :apply :json-false ,@argument)))

(defun nestlight--review-again (&rest _)
  "Review the same rewrite on the text as it is now."
  (nestlight--show-review (nestlight--changes nestlight--review-argument nestlight--review-execute)))

(defun nestlight--show-review (result)
  "Fill this buffer with RESULT, and go to its first change."
  (setq nestlight--review-entries (nestlight--entries (plist-get result :changes) nestlight--review-entries)
        nestlight--review-skipped (plist-get result :skipped))
  (with-silent-modifications
    (erase-buffer)
    (nestlight--insert-review nestlight--review-title nestlight--review-entries nestlight--review-skipped)
    (nestlight--redraw-counts nestlight--review-entries nestlight--review-skipped))
  (goto-char (or (next-single-property-change (point-min) 'nestlight-entry) (point-min))))

(defun nestlight--stretch (property)
  "The (START . END) around point in which PROPERTY stays what it is here."
  (unless (get-text-property (point) property) (user-error "nestlight: no change here"))
  (cons (previous-single-property-change (1+ (point)) property nil (point-min))
        (next-single-property-change (point) property nil (point-max))))

(defun nestlight--toggle (start end)
  "Drop the changes from START to END, or restore them if all are dropped."
  (let* ((place (point))
         (starts (cl-loop for at = start then (next-single-property-change at 'nestlight-entry nil end) while (< at end)
                          when (get-text-property at 'nestlight-entry) collect at))
         (drops (seq-some (lambda (at) (not (nestlight--entry-dropped (get-text-property at 'nestlight-entry)))) starts)))
    (with-silent-modifications
      (dolist (at starts)
        (goto-char at)
        (setf (nestlight--entry-dropped (get-text-property at 'nestlight-entry)) drops)
        (nestlight--redraw-entry))
      (goto-char place)
      (nestlight--redraw-counts nestlight--review-entries nestlight--review-skipped))))

(defun nestlight-review-toggle ()
  "Drop or restore the change at point, or on a file's name, all of its changes."
  (interactive nil nestlight-review-mode)
  (if (not (get-text-property (point) 'nestlight-entry)) (nestlight-review-toggle-file)
    (pcase-let ((`(,start . ,end) (nestlight--stretch 'nestlight-entry))) (nestlight--toggle start end))))

(defun nestlight-review-toggle-file ()
  "Drop all changes of the file at point, or restore them."
  (interactive nil nestlight-review-mode)
  (let ((uri (or (get-text-property (point) 'nestlight-file) (user-error "nestlight: no change here"))) (start (point)) (end (point)))
    (while (equal uri (get-text-property (1- start) 'nestlight-file))
      (setq start (previous-single-property-change start 'nestlight-file)))
    (while (equal uri (get-text-property end 'nestlight-file))
      (setq end (next-single-property-change end 'nestlight-file nil (point-max))))
    (nestlight--toggle start end)))

(defun nestlight-review-next (&optional count)
  "Go to the next change, COUNT times."
  (interactive "p" nestlight-review-mode)
  (dotimes (_ (abs (setq count (or count 1))))
    (let ((at (if (get-text-property (point) 'nestlight-entry) (car (nestlight--stretch 'nestlight-entry)) (point)))
          (step (if (> count 0) #'next-single-property-change #'previous-single-property-change)))
      (while (and (setq at (funcall step at 'nestlight-entry)) (not (get-text-property at 'nestlight-entry))))
      (goto-char (or at (user-error "nestlight: no more changes"))))))

(defun nestlight-review-previous (&optional count)
  "Go to the previous change, COUNT times."
  (interactive "p" nestlight-review-mode)
  (nestlight-review-next (- (or count 1))))

(defun nestlight-review-visit ()
  "Go to the change or the skip at point, in another window."
  (interactive nil nestlight-review-mode)
  (let* ((place (or (get-text-property (point) 'nestlight-place) (user-error "nestlight: no change here")))
         (uri (plist-get place :uri)))
    (pop-to-buffer (or (nestlight--visiting uri) (find-file-noselect (nestlight--uri-to-path uri))) t)
    (nestlight--go-to (caar (nestlight--spans (list place))))))

(defun nestlight-review-show ()
  "Show the change or the skip at point in another window, and stay here."
  (interactive nil nestlight-review-mode)
  (save-selected-window (nestlight-review-visit)))

(defun nestlight-review-apply ()
  "Make the changes that were not dropped, and close the review."
  (interactive nil nestlight-review-mode)
  (let* ((chosen (cl-loop for entry in nestlight--review-entries unless (nestlight--entry-dropped entry)
                          collect `(:uri ,(nestlight--entry-get entry :uri) :id ,(nestlight--entry-get entry :id))))
         (review (current-buffer)))
    (unless chosen (user-error "nestlight: no change is left to apply"))
    (prog1 (nestlight--rewrite `(:chosen ,(vconcat chosen) ,@nestlight--review-argument) nestlight--review-execute)
      (quit-windows-on review t))))

(provide 'nestlight-review)
;;; nestlight-review.el ends here
