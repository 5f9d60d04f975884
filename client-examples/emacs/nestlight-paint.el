;;; nestlight-paint.el --- Tokens and occurrences as overlays  -*- lexical-binding: t -*-

;;; Code:

(require 'nestlight-connection)
(require 'nestlight-contrast)

(defcustom nestlight-occurrences t
  "Whether the occurrences of the word at point light up."
  :type 'boolean :group 'nestlight)

(defface nestlight-occurrence '((t :inherit highlight))
  "An occurrence of the word at point." :group 'nestlight)

(defface nestlight-normal '((t))
  "The style word `normal'.  With no foreground of its own it takes that of
the default face." :group 'nestlight)

(defconst nestlight--margin 150 "How many lines around a window are painted too.")

(defun nestlight--surroundings ()
  "The (START . END) of what each window shows of this buffer, with a margin."
  (save-excursion
    (save-restriction
      (widen)
      (mapcar (lambda (window)
                (goto-char (if window (window-start window) (point)))
                (cons (pos-bol (- 1 nestlight--margin)) (pos-bol (+ nestlight--margin (window-height window)))))
              (or (get-buffer-window-list nil nil t) '(nil))))))

(defun nestlight--paint ()
  "Ask for the tokens in sight, and paint them when they come."
  (dolist (span (nestlight--surroundings))
    (nestlight--ask :textDocument/semanticTokens/range
                    `(:range (:start ,(nestlight--position (car span)) :end ,(nestlight--position (cdr span))))
                    (lambda (result) (nestlight--paint-tokens span (plist-get result :data))))))

(defun nestlight--paint-tokens (span data)
  "Replace the overlays in SPAN by those that DATA describes."
  (save-excursion
    (save-restriction
      (widen)
      (remove-overlays (car span) (cdr span) 'nestlight 'token)
      (goto-char (point-min))
      (cl-loop with column = 0
               for at from 0 below (length data) by 5
               do (forward-line (aref data at))
               (setq column (+ (if (zerop (aref data at)) column 0) (aref data (1+ at))))
               ;; Overlays along a line of minified code would slow every redisplay.
               (when (< column 3000)
                 (nestlight--paint-token (+ (point) column) (aref data (+ at 2)) (aref data (+ at 3)) (aref data (+ at 4)))))))
  (nestlight--keep-legible))

(defun nestlight--paint-token (start length type modifiers)
  "Paint LENGTH characters from START with the TYPE and MODIFIERS of a token."
  (let* ((words (cons (aref nestlight-types type)
                      (cl-loop for word across nestlight-modifiers for bit from 0
                               unless (zerop (logand modifiers (ash 1 bit))) collect word)))
         (faces (seq-filter #'facep (mapcar (lambda (word) (intern (concat "nestlight-" word))) words)))
         (overlay (nestlight--overlay 'token start (+ start length))))
    (overlay-put overlay 'face (if (member "normal" words) `(,@faces (:foreground ,(face-foreground 'default))) faces))
    (overlay-put overlay 'nestlight-words words)
    (when (member "conceal" words) (overlay-put overlay 'invisible 'nestlight))))

(defun nestlight--overlay (kind start end)
  "Make an overlay of KIND from START to END, below the region and Isearch."
  (let ((overlay (make-overlay start end nil t)))
    (overlay-put overlay 'nestlight kind)
    (overlay-put overlay 'evaporate t)
    (overlay-put overlay 'priority (pcase kind ('legible -10) ('token -20) (_ -30)))
    overlay))

(defun nestlight--clear (kind)
  "Remove this buffer's overlays of KIND."
  (save-restriction (widen) (remove-overlays nil nil 'nestlight kind)))

(defun nestlight--spared-p (start _end _suggestions)
  "Whether Flyspell should leave the word at START alone."
  (seq-some (lambda (overlay) (member "nospell" (overlay-get overlay 'nestlight-words))) (overlays-at start)))

(defun nestlight--light-occurrences ()
  "Light up the occurrences of the word at point that are in sight.
Beside a region they would look like more of it, so then there are none."
  (if (or (not nestlight-occurrences) (region-active-p))
      (nestlight--put-out-occurrences)
    (let ((place (point)))
      (nestlight--ask :textDocument/documentHighlight `(:position ,(nestlight--position place))
                      ;; Answers may overtake each other, so one for an earlier place is dropped.
                      (lambda (found) (when (and (= place (point)) (not (region-active-p))) (nestlight--light found)))))))

(defun nestlight--light (found)
  "Light up those of the occurrences FOUND that are in sight."
  (nestlight--clear 'occurrence)
  (let ((sights (nestlight--surroundings)))
    (pcase-dolist (`(,start . ,end) (nestlight--spans found))
      (when (seq-some (lambda (sight) (<= (car sight) start (cdr sight))) sights)
        (overlay-put (nestlight--overlay 'occurrence start end) 'face 'nestlight-occurrence))))
  (nestlight--keep-legible))

(defun nestlight--put-out-occurrences ()
  "Light no occurrence in this buffer."
  (nestlight--clear 'occurrence)
  (nestlight--keep-legible))

(defun nestlight--keep-legible ()
  "Give a token the theme's own text colour where ours would be hard to read.
Our colours are made for the default background, not for that of the region
or of an occurrence."
  (nestlight--clear 'legible)
  (pcase-dolist (`(,start . ,end) (nestlight--surroundings))
    (if (region-active-p)
        (nestlight--recolour (max start (region-beginning)) (min end (region-end)) 'region)
      (dolist (occurrence (nestlight--overlays 'occurrence start end))
        (nestlight--recolour (overlay-start occurrence) (overlay-end occurrence) 'nestlight-occurrence)))))

(defun nestlight--recolour (start end backdrop)
  "Recolour the tokens from START to END that are hard to read on the face
BACKDROP."
  (dolist (token (and (< start end) (nestlight--overlays 'token start end)))
    (let ((faces (overlay-get token 'face)))
      ;; A token's own background covers an occurrence's, but not the region's.
      (when (and (or (eq backdrop 'region) (not (nestlight--colour faces :background)))
                 (nestlight--hard-to-read-p faces backdrop))
        (overlay-put (nestlight--overlay 'legible (max start (overlay-start token)) (min end (overlay-end token)))
                     'face `(:foreground ,(nestlight--colour (list backdrop 'default) :foreground)))))))

(defun nestlight--overlays (kind start end)
  "The overlays of KIND from START to END."
  (seq-filter (lambda (overlay) (eq (overlay-get overlay 'nestlight) kind)) (overlays-in start end)))

(provide 'nestlight-paint)
;;; nestlight-paint.el ends here
