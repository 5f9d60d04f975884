;;; nestlight-viewport.el --- Which parts of a buffer are on screen  -*- lexical-binding: t -*-

;;; Commentary:

;; A span is (START . END).  A list of spans is sorted, and none touches the next.

;;; Code:

(require 'nestlight-text)

(defconst nestlight--large-size 50000 "In a buffer of more characters than this, a key costs only what is on screen.")
(defconst nestlight--margin-lines 150 "How many lines around a window are painted too.")
(defconst nestlight--margin-characters 1500 "The same in a large buffer, in characters.")
(defconst nestlight--margin-columns 200 "The same beside the columns on screen of a truncated line.")

(defun nestlight--large-p ()
  "Whether this buffer is too large to be painted with a wide margin."
  (> (buffer-size) nestlight--large-size))

(defun nestlight--viewport (&optional with-margin)
  "The spans that the windows show of this buffer, or one around point.
WITH-MARGIN adds what a little scrolling would show."
  (save-excursion
    (nestlight--merged
     (mapcan (lambda (window) (nestlight--window-spans window with-margin))
             (or (get-buffer-window-list nil nil t) '(nil))))))

(defun nestlight--window-spans (window with-margin)
  "The spans that WINDOW shows, perhaps WITH-MARGIN."
  (let* ((start (if window (window-start window) (point)))
         (end (max start (or (and window (window-end window t)) start))))
    (save-restriction
      (widen)
      (goto-char start)
      (cond ((and with-margin (not (nestlight--large-p)) (not (nestlight--long-lines-p)))
             (list (cons (pos-bol (- 1 nestlight--margin-lines))
                         (progn (goto-char end) (pos-bol nestlight--margin-lines)))))
            (t (let ((margin (if with-margin nestlight--margin-characters 0)))
                 (append (list (cons (max (point-min) (- start margin)) start) (cons end (min (point-max) (+ end margin))))
                         (nestlight--unhidden-spans window start end with-margin))))))))

(defun nestlight--long-lines-p ()
  "Whether this buffer has a long line."
  (> (cadr (buffer-line-statistics)) nestlight--long-line))

(defun nestlight--unhidden-spans (window start end with-margin)
  "What WINDOW shows between START and END, perhaps WITH-MARGIN.
That leaves out folds, and the columns of a long line that are cut off."
  (let ((truncates (and window (or truncate-lines (> (window-hscroll window) 0) (truncated-partial-width-window-p window))))
        spans)
    (goto-char start)
    (while (< (point) end)
      (let ((from (point)) (eol (pos-eol)))
        (push (if (and truncates (> (- eol from) nestlight--long-line)) (nestlight--columns window with-margin)
                (cons from (min end (1+ eol))))
              spans)
        (goto-char eol)
        (while (and (< (point) end) (invisible-p (point)))
          (goto-char (next-single-char-property-change (point) 'invisible nil end)))
        (when (= (point) eol) (goto-char (1+ eol)))))
    spans))

(defun nestlight--columns (window with-margin)
  "The span of this line's columns that WINDOW shows, perhaps WITH-MARGIN."
  (let ((first (window-hscroll window)) (margin (if with-margin nestlight--margin-columns 0)))
    (cons (progn (move-to-column (max 0 (- first margin))) (point))
          (progn (move-to-column (+ first (window-body-width window 'remap) margin 1)) (point)))))

(defun nestlight--merged (spans)
  "SPANS in order, with those that touch made one, and none that is empty."
  (let (merged)
    (dolist (span (sort spans #'car-less-than-car) (nreverse merged))
      (cond ((and merged (<= (car span) (cdar merged))) (setcdr (car merged) (max (cdar merged) (cdr span))))
            ((< (car span) (cdr span)) (push span merged))))))

(defun nestlight--covers-p (outer inner)
  "Whether each of the spans INNER lies in one of OUTER."
  (seq-every-p (lambda (span) (seq-some (lambda (around) (<= (car around) (car span) (cdr span) (cdr around))) outer)) inner))

(provide 'nestlight-viewport)
;;; nestlight-viewport.el ends here
