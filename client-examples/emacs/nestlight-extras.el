;;; nestlight-extras.el --- Exact colours, swatches and cells past a line's end  -*- lexical-binding: t -*-

;;; Commentary:

;; Semantic tokens cannot say these, so the server sends them beside the tokens, as places: a line, two columns and the
;; index of a look.

;;; Code:

(require 'cl-lib)
(require 'seq)
(require 'nestlight-contrast)

(defconst nestlight--backdrops '((dark . "#d0d0d0") (light . "#303030"))
  "What goes behind a colour that would be lost on the screen's own.")

(defvar-local nestlight--extras nil "The overlays of swatches and cells.")
(defvar-local nestlight--edge nil "The column at which cells are cut off.")

(defun nestlight--exact-faces (span position extras)
  "A table from a token's start to the face of its exact colours in EXTRAS.
They are for SPAN, which starts at POSITION."
  (let ((faces (make-hash-table)))
    (nestlight--each-place span position extras :colors
                           (lambda (from _to look) (puthash (+ (point) from) (nestlight--exact-face look) faces)))
    faces))

(defun nestlight--paint-extras (span position extras)
  "Make the swatches and cells in SPAN, which starts at POSITION, those of EXTRAS."
  (let ((wanted (make-hash-table :test #'equal)))
    (nestlight--each-place span position extras :swatches
                           (lambda (from to look)
                             (puthash (list (+ (point) from) (+ (point) to) (nestlight--exact-face look)) t wanted)))
    (dolist (cells (nestlight--cells span position extras)) (puthash cells t wanted))
    (nestlight--drop-extras
     (lambda (overlay)
       (let ((key (list (overlay-start overlay) (overlay-end overlay) (overlay-get overlay 'nestlight-extra))))
         (if (gethash key wanted) (ignore (remhash key wanted))
           (and (>= (overlay-end overlay) (car span)) (or (< (car key) (cdr span)) (= (cdr span) (point-max))))))))
    (nestlight--fit-cells)
    (maphash (lambda (key _) (apply #'nestlight--add-extra key)) wanted)))

(defun nestlight--drop-extras (test)
  "Remove the swatches and cells whose overlays pass TEST."
  (setq nestlight--extras
        (seq-remove (lambda (overlay)
                      (cond ((not (eq (overlay-buffer overlay) (current-buffer))))
                            ((funcall test overlay) (delete-overlay overlay) t)))
                    nestlight--extras)))

(defun nestlight--add-extra (start end how)
  "Paint from START to END with the face HOW.
If that is empty, HOW is the line's width and then the (FROM TO FACE) of
the cells after it."
  (let ((overlay (make-overlay start end nil t (= start end))))
    (overlay-put overlay 'nestlight 'extra)
    (overlay-put overlay 'nestlight-extra how)
    (overlay-put overlay 'priority -15)
    (if (< start end) (overlay-put overlay 'face how)
      (nestlight--show-cells overlay))
    (push overlay nestlight--extras)))

(defun nestlight--show-cells (overlay)
  "Show the cells of OVERLAY as far as `nestlight--edge'."
  (let ((text "") (reached (car (overlay-get overlay 'nestlight-extra))))
    (pcase-dolist (`(,from ,to ,face) (cdr (overlay-get overlay 'nestlight-extra)))
      (setq from (max from reached) to (min to nestlight--edge))
      (when (< from to)
        (setq text (concat text (make-string (- from reached) ?\s) (propertize (make-string (- to from) ?\s) 'face face))
              reached to)))
    ;; Otherwise point at the line's end is drawn after the cells.
    (put-text-property 0 (min 1 (length text)) 'cursor t text)
    (overlay-put overlay 'after-string text)))

(defun nestlight--fit-cells ()
  "Let the cells reach as far as the windows on this buffer now do."
  (let ((edge (nestlight--last-column)))
    (unless (eql edge nestlight--edge)
      (setq nestlight--edge edge)
      (dolist (overlay nestlight--extras)
        (when (overlay-get overlay 'after-string) (nestlight--show-cells overlay))))))

(defun nestlight--cells (span position extras)
  "For each line that has cells in EXTRAS, the arguments of `nestlight--add-extra'.
They are for SPAN, which starts at POSITION."
  (let (lines)
    (nestlight--each-place
     span position extras :cells
     (lambda (from to look)
       (unless (eql (caar lines) (pos-eol))
         (push (list (pos-eol) (pos-eol) (list (save-excursion (goto-char (pos-eol)) (current-column)))) lines))
       (let ((face (if-let* ((word (plist-get look :word))) (intern (concat "nestlight-" word)) (nestlight--exact-face look))))
         (when (< (car (nth 2 (car lines))) to) (nconc (nth 2 (car lines)) (list (list from to face)))))))
    (seq-filter (lambda (line) (cdr (nth 2 line))) lines)))

(defun nestlight--last-column ()
  "How far cells may reach, so that no window on this buffer wraps a line for them."
  (cl-loop for window in (or (get-buffer-window-list nil nil t) (list (selected-window)))
           minimize (with-selected-window window
                      (+ (window-hscroll) (window-max-chars-per-line) (if display-line-numbers -2 0)))))

(defun nestlight--each-place (span position extras kind function)
  "Call FUNCTION with the columns and the look of each place of KIND in EXTRAS.
Point is at the start of its line.  EXTRAS are for SPAN, which starts at
POSITION."
  (save-excursion
    (goto-char (- (car span) (plist-get position :character)))
    (let ((line (plist-get position :line)))
      (seq-doseq (place (plist-get extras kind))
        (unless (= line (aref place 0)) (forward-line (- (aref place 0) line)))
        (setq line (aref place 0))
        (funcall function (aref place 1) (aref place 2) (aref (plist-get extras :looks) (aref place 3)))))))

(defun nestlight--screen ()
  "Whether the screen is `dark' or `light'.
A frame's mode may be that of its terminal, whatever a theme paints over it."
  (if-let* ((ground (nestlight--luminance (nestlight--colour 'default :background))))
      (if (< ground 0.18) 'dark 'light)
    (frame-parameter nil 'background-mode)))

(defun nestlight--exact-face (look)
  "The face for a LOOK that the server sent."
  (let* ((screen (and (plist-get look :lostOn) (nestlight--screen)))
         (foreground (plist-get look :color))
         (background (if (equal (plist-get look :lostOn) (symbol-name screen)) (alist-get screen nestlight--backdrops)
                       (plist-get look :background))))
    `(,@(and foreground `(:foreground ,foreground)) ,@(and background `(:background ,background)))))

(provide 'nestlight-extras)
;;; nestlight-extras.el ends here
