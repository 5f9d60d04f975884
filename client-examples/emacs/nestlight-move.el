;;; nestlight-move.el --- Move among tags, occurrences, marks and pairs  -*- lexical-binding: t -*-

;;; Code:

(require 'nestlight-run)

(defvar-local nestlight--grown nil "The region that was last selected here, and where point was when growing began.")

(defun nestlight--move (to count noun &optional rules)
  "Go COUNT places of the kind TO on, which the user knows as NOUN.
RULES are the ids whose matches count."
  (let* ((found (or (nestlight--execute "nestlight.move"
                                        `(:to ,to :count ,(or count 1) :position ,(nestlight--position (point))
                                          ,@(and rules `(:rule ,(vconcat rules))) ,@(nestlight--where nil)))
                    (user-error "nestlight: no %s to go to" noun)))
         (message-log-max nil))
    (nestlight--go-to (caar (nestlight--spans (list found))))
    (unless (equal to "partner")
      (message "%s %d of %d%s" (capitalize noun) (plist-get found :index) (plist-get found :total)
               (if (eq (plist-get found :wrapped) t) " (wrapped)" "")))))

(defun nestlight--mark-rules ()
  "The ids of the rules that paint the marked words."
  (or (mapcar (lambda (rule) (plist-get rule :id)) nestlight--extra-rules) (user-error "nestlight: no word is marked")))

;;;###autoload
(defun nestlight-next-tag (&optional count)
  "Go to the next tag, such as a TODO, COUNT times."
  (interactive "^p")
  (nestlight--move "tag" count "tag"))

;;;###autoload
(defun nestlight-previous-tag (&optional count)
  "Go to the previous tag, such as a TODO, COUNT times."
  (interactive "^p")
  (nestlight-next-tag (- (or count 1))))

;;;###autoload
(defun nestlight-next-occurrence (&optional count)
  "Go to the next occurrence of the word at point, COUNT times."
  (interactive "^p")
  (nestlight--move "occurrence" count "occurrence"))

;;;###autoload
(defun nestlight-previous-occurrence (&optional count)
  "Go to the previous occurrence of the word at point, COUNT times."
  (interactive "^p")
  (nestlight-next-occurrence (- (or count 1))))

;;;###autoload
(defun nestlight-next-mark (&optional count)
  "Go to the next marked word, COUNT times."
  (interactive "^p")
  (nestlight--move "rule" count "mark" (nestlight--mark-rules)))

;;;###autoload
(defun nestlight-previous-mark (&optional count)
  "Go to the previous marked word, COUNT times."
  (interactive "^p")
  (nestlight-next-mark (- (or count 1))))

;;;###autoload
(defun nestlight-partner (&optional count)
  "Go from a bracket, block word or tag to its next partner, COUNT times.
From elsewhere, go to the closer of the pair around point."
  (interactive "^p")
  (nestlight--move "partner" count "partner"))

;;;###autoload
(defun nestlight-grow-selection (&optional count)
  "Select the word, item, list, statement or block around the region, COUNT times."
  (interactive "p")
  (let* ((count (or count 1))
         (span (if (region-active-p) (cons (region-beginning) (region-end)) (cons (point) (point))))
         (anchor (if (equal span (car nestlight--grown)) (cdr nestlight--grown) (point)))
         (range (nestlight--execute "nestlight.select" `(:count ,count :position ,(nestlight--position anchor)
                                                         ,@(nestlight--where nil nil span))))
         (new (cond (range (car (nestlight--spans `((:range ,range)))))
                    ((< count 0) (cons anchor anchor))
                    (t (user-error "nestlight: nothing larger to select")))))
    (unless (<= (point-min) (car new) (cdr new) (point-max)) (user-error "nestlight: that reaches outside the narrowing"))
    (setq nestlight--grown (cons new anchor))
    (unless (region-active-p) (push-mark nil t))
    (goto-char (car new))
    (if (= (car new) (cdr new)) (deactivate-mark) (set-mark (cdr new)) (setq deactivate-mark nil))))

;;;###autoload
(defun nestlight-shrink-selection (&optional count)
  "Take back COUNT steps of `nestlight-grow-selection'."
  (interactive "p")
  (nestlight-grow-selection (- (or count 1))))

(provide 'nestlight-move)
;;; nestlight-move.el ends here
