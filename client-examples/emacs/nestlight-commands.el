;;; nestlight-commands.el --- Explanations, marks, occurrences and folds  -*- lexical-binding: t -*-

;;; Code:

(require 'nestlight-paint)
(require 'nestlight-run)

(defvar nestlight--marks nil "An alist from the index of a background to the word that has it.")

;;;###autoload
(defun nestlight-explain ()
  "Say why the character at point has its colour."
  (interactive)
  (let ((argument `(:position ,(nestlight--position (point)) ,@(nestlight--where nil))))
    (message "%s" (mapconcat #'identity (nestlight--execute "nestlight.explain" argument) "\n"))))

;;;###autoload
(defun nestlight-mark (word)
  "Give WORD, the one at point, a background of its own, or take that away
again."
  (interactive (list (or (thing-at-point 'symbol t) (user-error "No word at point"))))
  (let ((old (rassoc word nestlight--marks)))
    (nestlight--set-marks (if old (delq old nestlight--marks)
                            (cons (cons (cl-loop for index from 0 unless (assq index nestlight--marks) return index) word)
                                  nestlight--marks)))))

;;;###autoload
(defun nestlight-unmark-all ()
  "Unmark every word."
  (interactive)
  (nestlight--set-marks nil))

(defun nestlight--set-marks (marks)
  "Make MARKS the marked words."
  (setq nestlight--marks marks
        nestlight--extra-rules
        (cl-loop for (index . word) in marks
                 collect `(:id ,(format "marked-word-%d" index) :words [,word] :priority 100
                           :style ,(aref nestlight-backgrounds (% index (length nestlight-backgrounds))))))
  (nestlight--send-settings))

;;;###autoload
(defun nestlight-toggle-occurrences (&optional here)
  "Turn the lighting of the word's occurrences on or off.
With a prefix argument HERE, do so in this buffer alone."
  (interactive "P")
  (if here (setq-local nestlight-occurrences (not (nestlight--occurrences-p)))
    (setq nestlight-occurrences (not nestlight-occurrences)))
  (dolist (buffer (if here (list (current-buffer)) (buffer-list)))
    (with-current-buffer buffer (mapc #'nestlight--clear '(occurrence legible)))))

;;;###autoload
(defun nestlight-toggle-fold ()
  "Open the fold on this line, or close the innermost one around it."
  (interactive)
  (let ((closed (seq-find (lambda (overlay) (eq (overlay-get overlay 'nestlight) 'fold)) (overlays-at (pos-eol))))
        (line (1- (line-number-at-pos nil t))))
    (if closed (delete-overlay closed)
      (let* ((fold (or (seq-find (lambda (each) (<= (plist-get each :startLine) line (plist-get each :endLine)))
                                 (reverse (nestlight--request :textDocument/foldingRange nil)))
                       (user-error "nestlight: no fold here")))
             (overlay (nestlight--overlay 'fold (pos-eol (1+ (- (plist-get fold :startLine) line)))
                                          (pos-eol (1+ (- (plist-get fold :endLine) line))))))
        (overlay-put overlay 'invisible 'nestlight-fold)
        (overlay-put overlay 'isearch-open-invisible #'delete-overlay)
        (goto-char (min (point) (overlay-start overlay)))))))

(provide 'nestlight-commands)
;;; nestlight-commands.el ends here
