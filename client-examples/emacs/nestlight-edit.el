;;; nestlight-edit.el --- Apply an edit to every buffer, or to none  -*- lexical-binding: t -*-

;;; Code:

(require 'nestlight-project)

(cl-defstruct (nestlight--target (:constructor nestlight--target) (:copier nil))
  "One buffer's part of a workspace edit."
  buffer edits expected was-open)

(defvar nestlight--loaded nil "The buffers that were made for the edit in hand.")
(defvar nestlight--undoing nil "Non-nil while the edit in hand undoes a rewrite.")

(defun nestlight--apply (edit)
  "Apply the workspace EDIT to buffers, which are left unsaved.  Unless each
has the text that EDIT was computed from, change none."
  (let (nestlight--loaded)
    ;; Loading a file runs hooks, which may change any buffer, so all are loaded before the first is checked.
    (unwind-protect (progn (nestlight--change-all (nestlight--targets edit)) (setq nestlight--loaded nil))
      (mapc #'nestlight--unload nestlight--loaded))))

(defun nestlight--change-all (targets)
  "Check TARGETS, then make the edits of all of them or of none."
  (let (done)
    (mapc #'nestlight--check targets)
    (let ((group (mapcan (lambda (target) (prepare-change-group (nestlight--target-buffer target))) targets))
          (ticks (mapcar (lambda (target) (buffer-chars-modified-tick (nestlight--target-buffer target))) targets)))
      (unwind-protect
          (let ((undo-outer-limit nil) (undo-limit most-positive-fixnum) (undo-strong-limit most-positive-fixnum))
            (activate-change-group group)
            (cl-mapc #'nestlight--change targets ticks)
            (setq done t))
        (if done (accept-change-group group) (cancel-change-group group))))))

(defun nestlight--targets (edit)
  "Load each file of the workspace EDIT, and return a target for each buffer."
  (let (targets)
    (seq-doseq (change (plist-get edit :documentChanges))
      (let* ((uri (plist-get (plist-get change :textDocument) :uri))
             (open (nestlight--visiting uri))
             (buffer (or open (nestlight--load (nestlight--uri-to-path uri))))
             (edits (plist-get change :edits))
             (expected (plist-get (plist-get edit :expects) (intern (concat ":" uri))))
             (twin (cl-find buffer targets :key #'nestlight--target-buffer)))
        ;; Through links, two files of the edit may be one buffer.
        (cond ((not twin) (push (nestlight--target :buffer buffer :edits edits :expected expected :was-open open) targets))
              ((not (and (equal edits (nestlight--target-edits twin)) (equal expected (nestlight--target-expected twin))))
               (nestlight--refuse (buffer-file-name buffer) "is reached under two names" "save it and run the command again")))))
    (nreverse targets)))

(defun nestlight--load (path)
  "A buffer for the file PATH."
  (unless (file-readable-p path) (nestlight--refuse path "cannot be read" "run the command again"))
  (let* ((enable-local-variables (and enable-local-variables :safe))
         (old (buffer-list))
         (buffer (find-file-noselect path)))
    (unless (memq buffer old) (push buffer nestlight--loaded))
    buffer))

(defun nestlight--unload (buffer)
  "Kill BUFFER, which was made for an edit that was refused.  It would hide
from the next run that its file has become writable, has changed or is gone."
  ;; One that is unlike its file stays, so that the next run takes its text as Emacs decodes it.
  (when (and (buffer-live-p buffer) (not (buffer-modified-p buffer)) (not (buffer-local-value 'nestlight--unlike-file buffer)))
    (kill-buffer buffer)))

(defun nestlight--check (target)
  "Signal an error unless TARGET's edits can be made in its buffer."
  (with-current-buffer (nestlight--target-buffer target)
    (let ((edits (nestlight--target-edits target)))
      (cond ((not (nestlight--target-expected target))
             (nestlight--refuse buffer-file-name "cannot be checked" "update the server"))
            ((or (not (equal (nestlight--target-expected target) (nestlight--hash)))
                 ;; The server read this file itself, and did not count the mark as a column.
                 (and (not (nestlight--target-was-open target)) (nestlight--starts-with-bom-p)))
             (setq nestlight--unlike-file t)
             (if nestlight--undoing
                 (nestlight--refuse buffer-file-name "has changed since the rewrite"
                                    "undo that change first, or forget the rewrite with a prefix argument")
               (nestlight--refuse buffer-file-name "is not the text that the edit was made for" "run the command again")))
            (buffer-read-only (nestlight--refuse buffer-file-name "is read-only" "make it writable and run the command again"))
            ;; A text with no LF may have been taken for one whose lines end in CRs.
            ((and (seq-some (lambda (each) (> (plist-get (plist-get (plist-get each :range) :end) :line) 0)) edits)
                  (nestlight--holds-p "\r") (not (nestlight--holds-p "\n")))
             (nestlight--refuse buffer-file-name "has a CR but no line ending" "end its line and revisit it"))
            ((nestlight--harms-bytes-p edits)
             (nestlight--refuse buffer-file-name "has raw bytes where it would change"
                                "read it in its own encoding with `revert-buffer-with-coding-system'"))))))

(defun nestlight--harms-bytes-p (edits)
  "Whether EDITS would replace a raw byte, write its stand-in, or put more
than ASCII in a buffer of bytes."
  (let ((new (mapconcat (lambda (each) (plist-get each :newText)) edits "")))
    (or (seq-some (lambda (span) (string-match-p nestlight--raw (nestlight--characters (car span) (cdr span))))
                  (nestlight--spans edits))
        (and (string-search nestlight--stand-in new) (string-match-p nestlight--raw (nestlight--characters)))
        (and (not enable-multibyte-characters) (string-match-p "[^[:ascii:]]" new)))))

(defun nestlight--change (target tick)
  "Make TARGET's edits in its buffer, whose text was checked at TICK."
  (with-current-buffer (nestlight--target-buffer target)
    (condition-case failure
        ;; If the file has changed on disk, Emacs would offer to revert in the middle of the edit.  It asks on saving too.
        (let ((buffer-file-truename (and (verify-visited-file-modtime) buffer-file-truename))
              (edits (nestlight--target-edits target)))
          (unless (= tick (buffer-chars-modified-tick)) (error "A hook changed it"))
          (save-excursion
            (save-restriction
              (widen)
              (cl-loop for (start . end) in (nreverse (nestlight--spans edits))
                       for each across (reverse edits)
                       do (goto-char start) (delete-region start end) (insert (plist-get each :newText))))))
      (error (nestlight--refuse buffer-file-name (format "could not be changed (%s)" (error-message-string failure))
                                "mend that and run the command again")))))

(defun nestlight--refuse (path problem remedy)
  "Say that nothing was rewritten, as PATH has PROBLEM, and name the REMEDY."
  (user-error "nestlight: %s %s, so nothing was %s; %s"
              (abbreviate-file-name path) problem (if nestlight--undoing "undone" "rewritten") remedy))

(provide 'nestlight-edit)
;;; nestlight-edit.el ends here
