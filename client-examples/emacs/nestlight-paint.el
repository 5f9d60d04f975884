;;; nestlight-paint.el --- Tokens and occurrences as overlays  -*- lexical-binding: t -*-

;;; Code:

(require 'nestlight-connection)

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
                 (nestlight--paint-token (+ (point) column) (aref data (+ at 2)) (aref data (+ at 3)) (aref data (+ at 4))))))))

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
    (overlay-put overlay 'priority (if (eq kind 'token) -20 -30))
    overlay))

(defun nestlight--clear (kind)
  "Remove this buffer's overlays of KIND."
  (save-restriction (widen) (remove-overlays nil nil 'nestlight kind)))

(defun nestlight--spared-p (start _end _suggestions)
  "Whether Flyspell should leave the word at START alone."
  (seq-some (lambda (overlay) (member "nospell" (overlay-get overlay 'nestlight-words))) (overlays-at start)))

(defun nestlight--light-occurrences ()
  "Light up the occurrences of the word at point that are in sight."
  (if (not nestlight-occurrences)
      (nestlight--clear 'occurrence)
    (nestlight--ask
     :textDocument/documentHighlight `(:position ,(nestlight--position (point)))
     (lambda (found)
       (nestlight--clear 'occurrence)
       (let ((sights (nestlight--surroundings)))
         (pcase-dolist (`(,start . ,end) (nestlight--spans (mapcar (lambda (item) (plist-get item :range)) found)))
           (when (seq-some (lambda (sight) (<= (car sight) start (cdr sight))) sights)
             (overlay-put (nestlight--overlay 'occurrence start end) 'face 'nestlight-occurrence))))))))

(provide 'nestlight-paint)
;;; nestlight-paint.el ends here
