;;; nestlight-review-text.el --- What a review looks like  -*- lexical-binding: t -*-

;;; Commentary:

;; The property `nestlight-entry' is on the lines of a change, `nestlight-file' on a file's heading and changes, and
;; `nestlight-place' on all that can be visited.

;;; Code:

(require 'nestlight-preview)
(require 'nestlight-run)

(cl-defstruct (nestlight--entry (:constructor nestlight--entry) (:copier nil))
  "One change under review.  Its key finds it again after lines have moved."
  change key dropped)

(defun nestlight--entry-get (entry key)
  "The value of KEY in the change of ENTRY."
  (plist-get (nestlight--entry-change entry) key))

(defun nestlight--entries (changes old)
  "An entry for each of CHANGES.  What was dropped among the entries OLD stays so."
  (let ((dropped (make-hash-table :test #'equal)) (twins (make-hash-table :test #'equal)))
    (dolist (entry old) (puthash (nestlight--entry-key entry) (nestlight--entry-dropped entry) dropped))
    (mapcar (lambda (change)
              (let* ((text (mapconcat (lambda (key) (plist-get change key)) '(:uri :lead :before :trail) "\0"))
                     (key (cons (cl-incf (gethash text twins 0)) text)))
                (nestlight--entry :change change :key key :dropped (gethash key dropped))))
            changes)))

(defun nestlight--insert-review (title entries skipped)
  "Insert TITLE, a line for the counts, ENTRIES by file, and the SKIPPED."
  (insert (propertize (string-replace "\n" "⏎" title) 'face 'bold) "\n\n")
  (let (uri)
    (dolist (entry entries)
      (unless (equal uri (nestlight--entry-get entry :uri))
        (setq uri (nestlight--entry-get entry :uri))
        (insert "\n" (propertize (concat (file-relative-name (nestlight--uri-to-path uri)) "\n")
                                 'face 'diff-file-header 'nestlight-file uri 'nestlight-place (nestlight--entry-change entry))))
      (insert (nestlight--entry-text entry))))
  (unless (seq-empty-p skipped) (insert "\n" (propertize "Skipped\n" 'face 'warning)))
  (seq-doseq (skip skipped)
    (let ((start `(:line ,(plist-get skip :line) :character 0)))
      (insert (propertize (concat "  " (nestlight--describe-skip skip) "\n")
                          'nestlight-place `(:uri ,(plist-get skip :uri) :range (:start ,start :end ,start)))))))

(defun nestlight--entry-text (entry)
  "The lines of ENTRY: a box and a line number, then before and after."
  (let* ((change (nestlight--entry-change entry))
         (dropped (nestlight--entry-dropped entry))
         (label (format "[%s] %5d " (if dropped " " "x") (1+ (plist-get (plist-get (plist-get change :range) :start) :line))))
         (lines (append (nestlight--side change :before "- " 'nestlight-before)
                        (nestlight--side change :after "+ " 'nestlight-after)))
         (text (concat label (string-join lines (concat "\n" (make-string (length label) ?\s))) "\n")))
    (apply #'propertize text 'nestlight-entry entry 'nestlight-file (plist-get change :uri) 'nestlight-place change
           (and dropped '(face shadow)))))

(defun nestlight--side (change key sign face)
  "The lines of CHANGE with its text KEY in FACE, each after SIGN."
  (let ((text (concat (plist-get change :lead) (propertize (plist-get change key) 'face face) (plist-get change :trail))))
    (mapcar (lambda (line) (concat sign line))
            (and (not (string-empty-p text)) (split-string (string-remove-suffix "\n" text) "\n")))))

(defun nestlight--redraw-entry ()
  "Draw the entry that starts at point again, and move past it."
  (let ((entry (get-text-property (point) 'nestlight-entry)))
    (delete-region (point) (next-single-property-change (point) 'nestlight-entry nil (point-max)))
    (insert (nestlight--entry-text entry))))

(defun nestlight--redraw-counts (entries skipped)
  "Say on the second line how many of ENTRIES are kept, and how many SKIPPED."
  (let ((kept (seq-remove #'nestlight--entry-dropped entries)))
    (save-excursion
      (goto-char (point-min))
      (forward-line)
      (delete-region (point) (pos-eol))
      (insert (format "%d of %d change(s) in %d file(s), %d skipped" (length kept) (length entries)
                      (length (delete-consecutive-dups (mapcar (lambda (entry) (nestlight--entry-get entry :uri)) kept)))
                      (length skipped))))))

(provide 'nestlight-review-text)
;;; nestlight-review-text.el ends here
