;;; emacs-themes.el --- Measures contrast in each theme, on a terminal  -*- lexical-binding: t -*-

(defvar faults nil)

(defun colour-at (position attribute)
  "The colour that is drawn at POSITION."
  (seq-some (lambda (face)
              (let ((colour (if (consp face) (plist-get face attribute) (face-attribute face attribute nil t))))
                (and (stringp colour) colour)))
            (mapcan (lambda (faces) (if (keywordp (car-safe faces)) (list faces) (copy-sequence (ensure-list faces))))
                    `(,@(mapcar (lambda (overlay) (overlay-get overlay 'face)) (overlays-at position t))
                      ,(get-text-property position 'face) default))))

(defun luminance (colour)
  (apply #'+ (cl-mapcar (lambda (channel weight)
                          (let ((share (/ channel 65535.0)))
                            (* weight (if (<= share 0.03928) (/ share 12.92) (expt (/ (+ share 0.055) 1.055) 2.4)))))
                        (color-values colour) '(0.2126 0.7152 0.0722))))

(defun contrast (&rest colours)
  (let ((both (mapcar (lambda (colour) (+ 0.05 (luminance colour))) colours)))
    (/ (apply #'max both) (apply #'min both))))

(defun check-legible (theme where word face)
  "Note a fault unless WORD has a contrast of 3, or as much as plain text in FACE."
  (redisplay t)
  (let* ((at (save-excursion (go-to word)))
         (ratio (contrast (colour-at at :foreground) (colour-at at :background))))
    (when (< ratio (min 3 (contrast (face-foreground face nil 'default) (face-background face nil 'default))))
      (push (format "%s: %s %s has a contrast of %.1f" theme word where ratio) faults))))

(defun after-a-command ()
  "Let the mode do what it does after a command, up to the server's answers."
  (nestlight--update (current-buffer))
  (nestlight-explain))

(defun check-theme (theme)
  (mapc #'disable-theme custom-enabled-themes)
  (set-face-attribute 'default nil :background (if (eq theme 'dark) "#000000" "#ffffff")
                      :foreground (if (eq theme 'dark) "#ffffff" "#000000"))
  (unless (memq theme '(dark light)) (load-theme theme t))
  (deactivate-mark)
  (goto-char (point-max))
  (after-a-command)
  (eventually (not (has "TODO" 'nestlight-occurrence)))
  (check-legible theme "alone" "TODO" 'default)
  (go-to "TODO")
  (after-a-command)
  (eventually (has "TODO" 'nestlight-occurrence))
  (check-legible theme "at point" "TODO" 'highlight)
  (push-mark (point-max) t t)
  (after-a-command)
  (when (has "TODO" 'nestlight-occurrence) (push (format "%s: an occurrence is lit beside the region" theme) faults))
  (dolist (word '("TODO" "FIXME" "NOTE" "old" "("))
    (check-legible theme "in the region" word 'region)
    (unless (equal (colour-at (save-excursion (go-to word)) :background) (face-background 'region nil 'default))
      (push (format "%s: %s hides the region" theme word) faults))))

(let ((themes 0))
  (condition-case failure
      (progn
        ;; A word in a comment has no occurrences, so this one is painted in code.
        (setq nestlight-settings '(:rules [(:id "in-code" :words ["TODO"] :style "todo")]))
        (given "a.c" "int TODO = TODO + f(/* old */ 1); // FIXME NOTE\n\n")
        (visit "a.c")
        (eventually (and (has "TODO" 'nestlight-todo) (has "old" 'nestlight-muted)))
        (dolist (theme `(light dark ,@(custom-available-themes)))
          (with-current-buffer "a.c" (check-theme theme))
          (cl-incf themes)))
    (error (push (error-message-string failure) faults)))
  (given "seen" (prin1-to-string (list :themes themes :faults faults)))
  (kill-emacs))
