;;; nestlight-paint.el --- Tokens and occurrences as overlays  -*- lexical-binding: t -*-

;;; Code:

(require 'nestlight-connection)
(require 'nestlight-contrast)
(require 'nestlight-extras)
(require 'nestlight-viewport)

(defcustom nestlight-occurrences t
  "Whether the occurrences of the word at point light up.
A buffer's own value overrules the limits by mode and size."
  :type 'boolean :safe #'booleanp :group 'nestlight)

(defcustom nestlight-occurrences-excluded-modes nil
  "No occurrences light up in these major modes, or in those derived from them."
  :type '(repeat symbol) :group 'nestlight)

(defcustom nestlight-occurrences-max-size nil
  "No occurrences light up in a buffer of more characters than this."
  :type '(choice (const :tag "No limit" nil) natnum) :group 'nestlight)

(defface nestlight-occurrence '((t :inherit highlight))
  "An occurrence of the word at point." :group 'nestlight)

(defface nestlight-normal '((t))
  "The style word `normal'.  With no foreground of its own it takes that of
the default face." :group 'nestlight)

(defvar-local nestlight--painted nil "The text's tick when tokens were last asked for, unless they may have changed.")
(defvar-local nestlight--fresh nil "The spans that they were asked for in.")
(defvar-local nestlight--kept nil "The spans that have overlays, perhaps of an older text.")
(defvar-local nestlight--few nil "The overlays that are not tokens, to find them without a search.")
(defvar-local nestlight--turn 0 "Counts the requests for tokens.")

(defun nestlight--paint (shown)
  "Ask for the tokens in the spans SHOWN, if need be, and paint them.
In a large buffer, the margin is asked for only when a window has moved."
  (let ((is-current (eql nestlight--painted (buffer-chars-modified-tick))))
    (unless (and is-current (nestlight--covers-p nestlight--fresh shown))
      (let* ((is-all (or is-current (not (nestlight--large-p)) (not (nestlight--covers-p nestlight--kept shown))))
             (spans (if is-all (nestlight--viewport t) shown))
             (turn (cl-incf nestlight--turn)))
        (setq nestlight--painted (buffer-chars-modified-tick) nestlight--fresh spans)
        (when is-all
          (setq nestlight--kept spans)
          (nestlight--clear-outside spans))
        (dolist (span spans)
          (let ((range (nestlight--range span)))
            (nestlight--ask :textDocument/semanticTokens/range `(:range ,range :extras (:swatches t))
                            (lambda (result)
                              (when (= turn nestlight--turn)
                                (nestlight--paint-tokens span (plist-get range :start) (plist-get result :data)
                                                         (plist-get result :extras)))))))))))

(defun nestlight--clear-outside (spans)
  "Remove the tokens outside SPANS, as overlays slow Emacs as they add up."
  (save-restriction
    (widen)
    (nestlight--drop-extras
     (lambda (overlay) (not (nestlight--covers-p spans `((,(overlay-start overlay) . ,(overlay-end overlay)))))))
    (let ((start (point-min)))
      (dolist (span `(,@spans (,(point-max) . nil)))
        (dolist (overlay (nestlight--overlays 'token start (car span)))
          (when (<= start (overlay-start overlay) (overlay-end overlay) (car span)) (delete-overlay overlay)))
        (setq start (cdr span))))))

(defun nestlight--paint-tokens (span position data &optional extras)
  "Make the overlays in SPAN, which starts at POSITION, those of DATA and EXTRAS.
Those that are right stay, as each change makes Emacs draw its line again."
  (save-excursion
    (save-restriction
      (widen)
      (let ((old (make-hash-table)) (looks (make-hash-table)) (types (length nestlight-types)) (at 0) (column 0)
            (exact (and extras (nestlight--exact-faces span position extras))) stale)
        (dolist (overlay (overlays-in (car span) (cdr span)))
          (when (eq (overlay-get overlay 'nestlight) 'token)
            (when (gethash (overlay-start overlay) old) (push (gethash (overlay-start overlay) old) stale))
            (puthash (overlay-start overlay) overlay old)))
        (goto-char (- (car span) (plist-get position :character)))
        (while (< at (length data))
          (let ((down (if (= at 0) (- (aref data 0) (plist-get position :line)) (aref data at))))
            (when (> down 0) (forward-line down) (setq column 0)))
          (setq column (+ column (aref data (1+ at))))
          (let* ((start (+ (point) column))
                 (end (+ start (aref data (+ at 2))))
                 (style (+ (aref data (+ at 3)) (* types (aref data (+ at 4)))))
                 (look (or (gethash style looks) (puthash style (nestlight--look (% style types) (/ style types)) looks)))
                 (twin (gethash start old)))
            (when (and exact (gethash start exact)) (setq look `(,(car look) ,(gethash start exact) ,@(cdr look))))
            (if (and twin (= (overlay-end twin) end) (equal (overlay-get twin 'nestlight-look) look)) (remhash start old)
              (nestlight--paint-token start end look)))
          (setq at (+ at 5)))
        (mapc #'delete-overlay (nconc stale (hash-table-values old))))
      (when (or extras nestlight--extras) (nestlight--paint-extras span position extras))))
  (nestlight--keep-legible))

(defun nestlight--look (type modifiers)
  "The (WORDS . FACES) of a token with this TYPE and MODIFIERS."
  (let* ((words (cons (aref nestlight-types type)
                      (unless (zerop modifiers)
                        (cl-loop for word across nestlight-modifiers for bit from 0
                                 unless (zerop (logand modifiers (ash 1 bit))) collect word))))
         (faces (seq-filter #'facep (mapcar (lambda (word) (intern (concat "nestlight-" word))) words))))
    (cons words (if (member "normal" words) `(,@faces (:foreground ,(face-foreground 'default))) faces))))

(defun nestlight--paint-token (start end look)
  "Paint the text from START to END with LOOK."
  (let ((overlay (nestlight--overlay 'token start end)))
    (overlay-put overlay 'face (cdr look))
    (overlay-put overlay 'nestlight-look look)
    (when (member "conceal" (car look)) (overlay-put overlay 'invisible 'nestlight))))

(defun nestlight--overlay (kind start end)
  "Make an overlay of KIND from START to END, below the region and Isearch."
  (let ((overlay (make-overlay start end nil t)))
    (overlay-put overlay 'nestlight kind)
    (overlay-put overlay 'evaporate t)
    (overlay-put overlay 'priority (pcase kind ('legible -10) ('token -20) (_ -30)))
    (unless (eq kind 'token) (push overlay nestlight--few))
    overlay))

(defun nestlight--own (kind)
  "This buffer's overlays of KIND, which is not `token'."
  (setq nestlight--few (seq-filter (lambda (overlay) (eq (overlay-buffer overlay) (current-buffer))) nestlight--few))
  (seq-filter (lambda (overlay) (eq (overlay-get overlay 'nestlight) kind)) nestlight--few))

(defun nestlight--clear (kind)
  "Remove this buffer's overlays of KIND."
  (save-restriction (widen) (remove-overlays nil nil 'nestlight kind)))

(defun nestlight--spared-p (start _end _suggestions)
  "Whether Flyspell should leave the word at START alone."
  (seq-some (lambda (overlay) (member "nospell" (car (overlay-get overlay 'nestlight-look)))) (overlays-at start)))

(defun nestlight--occurrences-p ()
  "Whether occurrences light up in this buffer."
  (and nestlight-occurrences
       (or (local-variable-p 'nestlight-occurrences)
           (not (or (seq-some #'derived-mode-p nestlight-occurrences-excluded-modes)
                    (and nestlight-occurrences-max-size (> (buffer-size) nestlight-occurrences-max-size)))))))

(defun nestlight--light-occurrences (shown)
  "Light up the occurrences of the word at point in and around the spans SHOWN.
Beside a region they would look like more of it, so then there are none."
  (if (or (not (nestlight--occurrences-p)) (region-active-p) (not shown))
      (nestlight--put-out-occurrences)
    (let* ((place (point))
           (spans (if (nestlight--large-p) shown (nestlight--viewport t)))
           (range (nestlight--range (cons (caar spans) (cdar (last spans))))))
      ;; The range is not in the protocol: it lets the server leave out the thousands that are off screen.
      (nestlight--ask :textDocument/documentHighlight `(:position ,(nestlight--position place) :range ,range)
                      ;; Answers may overtake each other, so one for an earlier place is dropped.
                      (lambda (found)
                        (when (and (= place (point)) (not (region-active-p)) (nestlight--occurrences-p))
                          (nestlight--light (nestlight--within range found) spans)))))))

(defun nestlight--light (found spans)
  "Light up those of the occurrences FOUND that are in SPANS, and no others."
  (let ((wanted (seq-filter (lambda (each) (seq-some (lambda (span) (and (< (car each) (cdr span)) (< (car span) (cdr each)))) spans))
                            (nestlight--spans found))))
    (dolist (overlay (nestlight--own 'occurrence))
      (let ((span (cons (overlay-start overlay) (overlay-end overlay))))
        (if (member span wanted) (setq wanted (delete span wanted)) (delete-overlay overlay))))
    (save-restriction
      (widen)
      (pcase-dolist (`(,start . ,end) wanted)
        (overlay-put (nestlight--overlay 'occurrence start end) 'face 'nestlight-occurrence))))
  (nestlight--keep-legible))

(defun nestlight--put-out-occurrences ()
  "Light no occurrence in this buffer."
  (mapc #'delete-overlay (nestlight--own 'occurrence))
  (nestlight--keep-legible))

(defun nestlight--keep-legible ()
  "Give a token the theme's own text colour where ours would be hard to read.
Our colours are made for the default background, not for that of the region
or of an occurrence."
  (mapc #'delete-overlay (nestlight--own 'legible))
  (if (region-active-p) (nestlight--recolour (region-beginning) (region-end) 'region)
    (dolist (occurrence (nestlight--own 'occurrence))
      (nestlight--recolour (overlay-start occurrence) (overlay-end occurrence) 'nestlight-occurrence))))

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
