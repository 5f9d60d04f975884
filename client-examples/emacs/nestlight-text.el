;;; nestlight-text.el --- A buffer in the protocol's terms  -*- lexical-binding: t -*-

;;; Commentary:

;; URIs, positions and text.  Positions are in characters, which is what Emacs counts, and only LF ends a line.

;;; Code:

(require 'cl-lib)
(require 'subr-x)
(require 'url-util)

(defconst nestlight--uri-characters (url--allowed-chars (cons ?/ url-unreserved-chars))
  "What stays as it is in a URI.  The usual set for paths has %, which would
give `a%20b' and `a b' one URI.")

(defconst nestlight--raw "[\ud800-\udfff\x110000-\x3fff7f\x3fff80-\x3fffff]"
  "Matches what JSON cannot carry, such as a byte that was not decoded.
Raw bytes have a range of their own, as one that mixes them with characters
is empty.")

(defconst nestlight--stand-in "\ufffd" "What the server gets in place of a raw byte.")

(defconst nestlight--long-line 1000 "A line of more characters than this is sent and painted in part.")

(defun nestlight--path-to-uri (path)
  "The URI of PATH."
  (let ((path (file-name-unquote path)))
    (concat "file://" (unless (string-prefix-p "/" path) "/") (url-hexify-string path nestlight--uri-characters))))

(defun nestlight--uri-to-path (uri)
  "The path of URI."
  (let ((path (decode-coding-string (url-unhex-string (string-remove-prefix "file://" uri) t) 'utf-8-unix)))
    (if (eq system-type 'windows-nt) (string-remove-prefix "/" path) path)))

(defun nestlight--visiting (uri)
  "The buffer that visits URI, if any.  One of that very name comes before
one that reaches the file through a link."
  (let ((path (nestlight--uri-to-path uri)))
    (or (get-file-buffer path) (find-buffer-visiting path))))

(defun nestlight--base ()
  "The buffer that owns this one's text: itself, unless it is indirect."
  (or (buffer-base-buffer) (current-buffer)))

(defun nestlight--file-text-p ()
  "Whether this buffer is the text of a local file."
  (and buffer-file-name (not (file-remote-p buffer-file-name))
       (not (derived-mode-p 'special-mode 'image-mode 'hexl-mode 'archive-mode 'tar-mode))))

(defun nestlight--language-id ()
  "The name of this buffer's language."
  (replace-regexp-in-string "\\(-ts\\)?-mode\\'" "" (downcase (symbol-name major-mode))))

(defun nestlight--characters (&optional start end)
  "The text from START to END, or all of it, however the buffer is narrowed."
  (save-restriction
    (widen)
    (string-to-multibyte (buffer-substring-no-properties (or start (point-min)) (or end (point-max))))))

(defun nestlight--text (&optional start end)
  "The text from START to END, or all of it, as the server gets it."
  (replace-regexp-in-string nestlight--raw nestlight--stand-in (nestlight--characters start end) t t))

(defun nestlight--starts-with-bom-p ()
  "Whether the file's byte order mark was left in this buffer as a character."
  (save-restriction (widen) (eq (char-after (point-min)) #xfeff)))

(defun nestlight--holds-p (text)
  "Whether TEXT is anywhere in this buffer."
  (save-excursion (save-restriction (widen) (goto-char (point-min)) (search-forward text nil t))))

(defun nestlight--hash ()
  "What an edit's `expects' holds if it was computed from this buffer's text."
  (let* ((text (string-replace "\r\n" "\n" (string-remove-prefix "\ufeff" (nestlight--text))))
         (end (length text)))
    (while (and (> end 0) (eq (aref text (1- end)) ?\n)) (cl-decf end))
    (secure-hash 'sha256 (encode-coding-string (substring text 0 end) 'utf-8-unix))))

(defun nestlight--position (point)
  "POINT as a position of the protocol."
  (save-excursion
    (save-restriction
      (widen)
      (goto-char point)
      (list :line (1- (line-number-at-pos)) :character (- point (pos-bol))))))

(defun nestlight--range (span)
  "SPAN, a (START . END), as a range of the protocol."
  (list :start (nestlight--position (car span)) :end (nestlight--position (cdr span))))

(defun nestlight--within (range items)
  "Those of ITEMS, a vector in order, that may overlap RANGE."
  (seq-subseq items (nestlight--first-after (plist-get range :start) items)
              (min (length items) (1+ (nestlight--first-after (plist-get range :end) items)))))

(defun nestlight--first-after (position items)
  "The index of the first of ITEMS, a vector in order, that ends after POSITION."
  (let ((low 0) (high (length items)) (line (plist-get position :line)))
    (while (< low high)
      (let* ((middle (/ (+ low high) 2)) (end (plist-get (plist-get (aref items middle) :range) :end)))
        (if (if (= (plist-get end :line) line) (> (plist-get end :character) (plist-get position :character))
              (> (plist-get end :line) line))
            (setq high middle)
          (setq low (1+ middle)))))
    low))

(defun nestlight--spans (items)
  "The (START . END) of the range of each of ITEMS, which are in order."
  (save-excursion
    (save-restriction
      (widen)
      (goto-char (point-min))
      (let ((line 0))
        (cl-flet ((point-of (item edge)
                    (let ((position (plist-get (plist-get item :range) edge)))
                      (forward-line (- (plist-get position :line) line))
                      (setq line (plist-get position :line))
                      (min (pos-eol) (+ (point) (plist-get position :character))))))
          (mapcar (lambda (item) (cons (point-of item :start) (point-of item :end))) items))))))

(defun nestlight--go-to (point)
  "Go to POINT and bring it into sight, out of a narrowing or a fold."
  (unless (<= (point-min) point (point-max))
    (if widen-automatically (widen) (user-error "nestlight: that is outside the narrowing")))
  (goto-char point)
  (dolist (overlay (overlays-at point))
    (when-let* ((open (and (invisible-p (overlay-get overlay 'invisible)) (overlay-get overlay 'isearch-open-invisible))))
      (funcall open overlay))))

(provide 'nestlight-text)
;;; nestlight-text.el ends here
