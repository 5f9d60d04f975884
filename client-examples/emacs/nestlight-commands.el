;;; nestlight-commands.el --- Actions, rewrites, searches, marks and folds  -*- lexical-binding: t -*-

;;; Code:

(require 'xref)
(require 'nestlight-paint)

(defvar nestlight--marks nil "An alist from the index of a background to the word that has it.")

(defun nestlight--execute (command argument &optional in-project)
  "Run the server's COMMAND with ARGUMENT on this buffer, or with IN-PROJECT
on its project."
  (nestlight--sync)
  (nestlight--request :workspace/executeCommand
                      `(:command ,(concat "nestlight." command)
                        :arguments [(,@argument ,@(if in-project '(:workspace t) `(:uri ,nestlight--uri)))])))

(defun nestlight--apply (edit)
  "Apply the workspace EDIT to buffers, which are left unsaved.  If one has
changed meanwhile, change none."
  (let ((targets (mapcar (lambda (change)
                           (let ((document (plist-get change :textDocument)))
                             (list (let ((enable-local-variables :safe))
                                     (find-file-noselect (nestlight--uri-to-path (plist-get document :uri))))
                                   (plist-get document :version) (plist-get change :edits))))
                         (plist-get edit :documentChanges))))
    (pcase-dolist (`(,buffer ,version) targets)
      (with-current-buffer buffer
        (barf-if-buffer-read-only)
        (when (if version (or nestlight--unchanged (/= version nestlight--version)) (buffer-modified-p))
          (user-error "nestlight: %s has changed meanwhile, so nothing was rewritten" (buffer-name)))))
    (pcase-dolist (`(,buffer ,_ ,edits) targets)
      (with-current-buffer buffer
        (save-excursion
          (save-restriction
            (widen)
            (atomic-change-group
              (cl-loop for (start . end) in (nreverse (nestlight--spans (mapcar (lambda (each) (plist-get each :range)) edits)))
                       for each across (reverse edits)
                       do (goto-char start) (delete-region start end) (insert (plist-get each :newText))))))))))

(defun nestlight--report (result)
  "Show the counts in RESULT, and why the first match was skipped."
  (let ((skipped (plist-get result :skipped)))
    (message "nestlight: %d rewritten in %d file(s), %d skipped%s"
             (plist-get result :rewritten) (plist-get result :files) (length skipped)
             (if (seq-empty-p skipped) "" (concat ": " (plist-get (aref skipped 0) :reason))))))

;;;###autoload
(defun nestlight-actions (&optional kind)
  "Choose one of the actions at point or for the region.  From Lisp, take the
one of KIND."
  (interactive)
  (nestlight--sync)
  (let* ((range (if (use-region-p) (list (region-beginning) (region-end)) (list (point) (point))))
         (actions (nestlight--request :textDocument/codeAction
                                      `(:textDocument (:uri ,nestlight--uri) :context (:diagnostics [])
                                        :range (:start ,(nestlight--position (car range)) :end ,(nestlight--position (cadr range))))))
         (menu (mapcar (lambda (action) (cons (plist-get action (if kind :kind :title)) action)) actions))
         (action (and menu (cdr (assoc (or kind (completing-read "nestlight: " menu nil t nil nil (caar menu))) menu)))))
    (cond ((not action) (user-error "nestlight: no action here"))
          ((plist-get action :edit) (nestlight--apply (plist-get action :edit)))
          (t (nestlight--report (nestlight--request :workspace/executeCommand (plist-get action :command)))))))

;;;###autoload
(defun nestlight-rewrite (pattern template &optional in-project)
  "Replace each match of PATTERN by TEMPLATE; with a prefix argument IN-
PROJECT, in the whole project."
  (interactive "sPattern: \nsTemplate: \nP")
  (nestlight--report (nestlight--execute "rewrite" `(:pattern ,pattern :template ,template) in-project)))

;;;###autoload
(defun nestlight-search (pattern &optional in-project)
  "List the matches of PATTERN; with a prefix argument IN-PROJECT, in the
whole project."
  (interactive "sPattern: \nP")
  (nestlight--list (nestlight--execute "search" `(:pattern ,pattern) in-project)))

;;;###autoload
(defun nestlight-todos (&optional in-project)
  "List the TODO and FIXME tags; with a prefix argument IN-PROJECT, in the
whole project."
  (interactive "P")
  (nestlight--list (nestlight--execute "search" '(:rule ["todo" "fixme"]) in-project)))

(defun nestlight--list (locations)
  "Show LOCATIONS with Xref."
  (when (seq-empty-p locations) (user-error "nestlight: nothing matched"))
  (let ((items (cl-loop for (uri . group) in (seq-group-by (lambda (location) (plist-get location :uri)) locations)
                        nconc (nestlight--xref-items (nestlight--uri-to-path uri) group))))
    (xref-show-xrefs (lambda () items) nil)))

(defun nestlight--xref-items (path locations)
  "An Xref item for each of LOCATIONS, which are in the file PATH."
  (with-temp-buffer
    (let ((open (find-buffer-visiting path)) (ranges (mapcar (lambda (location) (plist-get location :range)) locations)))
      (if open (insert (with-current-buffer open (save-restriction (widen) (buffer-string)))) (insert-file-contents path))
      (cl-loop for (start) in (nestlight--spans ranges)
               do (goto-char start)
               collect (xref-make (buffer-substring (max (pos-bol) (- start 100)) (min (pos-eol) (+ start 200)))
                                  (xref-make-file-location path (line-number-at-pos) (- start (pos-bol))))))))

;;;###autoload
(defun nestlight-explain ()
  "Say why the character at point has its colour."
  (interactive)
  (message "%s" (mapconcat #'identity (nestlight--execute "explain" `(:position ,(nestlight--position (point)))) "\n")))

;;;###autoload
(defun nestlight-mark (word)
  "Give WORD, the one at point, a background of its own, or take that away
again."
  (interactive (list (or (thing-at-point 'symbol t) (user-error "No word at point"))))
  (let ((old (rassoc word nestlight--marks)))
    (nestlight--set-marks (if old (delq old nestlight--marks)
                            (cons (cons (cl-loop for index from 0 unless (assq index nestlight--marks) return index) word)
                                  nestlight--marks)))))

;;;###autoload
(defun nestlight-unmark-all ()
  "Unmark every word."
  (interactive)
  (nestlight--set-marks nil))

(defun nestlight--set-marks (marks)
  "Make MARKS the marked words."
  (setq nestlight--marks marks
        nestlight--extra-rules
        (cl-loop for (index . word) in marks
                 collect `(:id ,(format "marked-word-%d" index) :words [,word] :priority 100
                           :style ,(aref nestlight-backgrounds (% index (length nestlight-backgrounds))))))
  (nestlight--send-settings))

;;;###autoload
(defun nestlight-toggle-occurrences ()
  "Turn the lighting of the word's occurrences on or off."
  (interactive)
  (setq nestlight-occurrences (not nestlight-occurrences))
  (dolist (buffer (buffer-list)) (with-current-buffer buffer (nestlight--clear 'occurrence))))

;;;###autoload
(defun nestlight-toggle-fold ()
  "Open the fold on this line, or close the innermost one around it."
  (interactive)
  (let ((closed (seq-find (lambda (overlay) (eq (overlay-get overlay 'nestlight) 'fold)) (overlays-at (pos-eol))))
        (line (1- (line-number-at-pos nil t))))
    (if closed (delete-overlay closed)
      (nestlight--sync)
      (let* ((fold (or (seq-find (lambda (each) (<= (plist-get each :startLine) line (plist-get each :endLine)))
                                 (reverse (nestlight--request :textDocument/foldingRange `(:textDocument (:uri ,nestlight--uri)))))
                       (user-error "nestlight: no fold here")))
             (overlay (nestlight--overlay 'fold (pos-eol (1+ (- (plist-get fold :startLine) line)))
                                          (pos-eol (1+ (- (plist-get fold :endLine) line))))))
        (overlay-put overlay 'invisible 'nestlight-fold)
        (overlay-put overlay 'isearch-open-invisible #'delete-overlay)
        (goto-char (min (point) (overlay-start overlay)))))))

(provide 'nestlight-commands)
;;; nestlight-commands.el ends here
