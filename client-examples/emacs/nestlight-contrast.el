;;; nestlight-contrast.el --- Whether a colour can be read on a background  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

(defconst nestlight--least-contrast 3 "The least ratio of contrast, as WCAG defines it, that counts as legible.")

(defun nestlight--hard-to-read-p (faces backdrop)
  "Whether the foreground of FACES is too near the background of the face
BACKDROP.  Nil if either has none."
  (when-let* ((text (nestlight--luminance (nestlight--colour faces :foreground)))
              (ground (nestlight--luminance (nestlight--colour backdrop :background))))
    (< (/ (+ (max text ground) 0.05) (+ (min text ground) 0.05)) nestlight--least-contrast)))

(defun nestlight--colour (faces attribute)
  "The colour that FACES, one or a list, give to ATTRIBUTE, if any."
  (seq-some (lambda (face)
              (let ((colour (if (consp face) (plist-get face attribute) (face-attribute face attribute nil t))))
                (and (stringp colour) colour)))
            (ensure-list faces)))

(defun nestlight--luminance (colour)
  "The relative luminance of COLOUR.  Nil for one that only the terminal knows."
  (when-let* ((channels (and colour (color-values colour))))
    (cl-loop for channel in channels for weight in '(0.2126 0.7152 0.0722)
             for share = (/ channel 65535.0)
             sum (* weight (if (<= share 0.03928) (/ share 12.92) (expt (/ (+ share 0.055) 1.055) 2.4))))))

(provide 'nestlight-contrast)
;;; nestlight-contrast.el ends here
