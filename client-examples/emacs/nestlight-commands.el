;;; nestlight-commands.el --- Actions, rewrites, searches, marks and folds  -*- lexical-binding: t -*-

;;; Code:

(require 'xref)
(require 'nestlight-edit)
(require 'nestlight-paint)

(defvar nestlight--marks nil "An alist from the index of a background to the word that has it.")

(defun nestlight--where (in-project)
  "The keys that aim a command at this buffer, or with IN-PROJECT at its
project."
  (if in-project '(:workspace t) `(:uri ,(nestlight--prepare))))

(defun nestlight--execute (command argument)
  "Run the server's COMMAND with ARGUMENT, on the text that the buffers have."
  (nestlight--prepare)
  (let* ((server (nestlight--current-server))
         (scoped (nestlight--scoped argument (lambda () (and nestlight--uri (eq nestlight--server server))))))
    (nestlight--wait-for server :workspace/executeCommand `(:command ,command :arguments [,scoped]))))

(defun nestlight--rewrite (argument execute apply)
  "Have EXECUTE compute the rewrite that ARGUMENT describes, and APPLY make it."
  (let ((result (funcall execute "nestlight.rewrite" `(:apply :json-false ,@argument))))
    (when (plist-get result :edit) (funcall apply (plist-get result :edit)))
    (nestlight--report result)))

(defun nestlight--report (result)
  "Show the counts in RESULT, and where and why the first match was skipped."
  (let ((skipped (plist-get result :skipped)))
    (message "nestlight: %d rewritten in %d file(s), %d skipped%s"
             (plist-get result :rewritten) (plist-get result :files) (length skipped)
             (if (seq-empty-p skipped) "" (concat ": " (nestlight--describe-skip (aref skipped 0)))))))

(defun nestlight--describe-skip (skip)
  "The file, line and reason of SKIP."
  (format "%s:%d: %s" (file-relative-name (nestlight--uri-to-path (plist-get skip :uri)))
          (1+ (plist-get skip :line)) (plist-get skip :reason)))

;;;###autoload
(defun nestlight-actions (&optional kind)
  "Choose one of the actions at point or for the region.  From Lisp, take the
one of KIND."
  (interactive)
  (let* ((range (if (use-region-p) (list (region-beginning) (region-end)) (list (point) (point))))
         (actions (nestlight--request :textDocument/codeAction
                                      `(:context (:diagnostics [])
                                        :range (:start ,(nestlight--position (car range)) :end ,(nestlight--position (cadr range))))))
         (menu (mapcar (lambda (action) (cons (plist-get action (if kind :kind :title)) action)) actions))
         (action (and menu (cdr (assoc (or kind (completing-read "nestlight: " menu nil t nil nil (caar menu))) menu)))))
    (cond ((not action) (user-error "nestlight: no action here"))
          ((plist-get action :edit) (nestlight--apply (plist-get action :edit)))
          (t (nestlight--rewrite (aref (plist-get (plist-get action :command) :arguments) 0)
                                 #'nestlight--execute #'nestlight--apply)))))

;;;###autoload
(defun nestlight-rewrite (pattern template &optional in-project)
  "Replace each match of PATTERN by TEMPLATE; with a prefix argument IN-
PROJECT, in the whole project."
  (interactive "sPattern: \nsTemplate: \nP")
  (nestlight--rewrite `(:pattern ,pattern :template ,template ,@(nestlight--where in-project))
                      #'nestlight--execute #'nestlight--apply))

;;;###autoload
(defun nestlight-search (pattern &optional in-project)
  "List the matches of PATTERN; with a prefix argument IN-PROJECT, in the
whole project."
  (interactive "sPattern: \nP")
  (nestlight--list (nestlight--execute "nestlight.search" `(:pattern ,pattern ,@(nestlight--where in-project)))))

;;;###autoload
(defun nestlight-todos (&optional in-project)
  "List the TODO and FIXME tags; with a prefix argument IN-PROJECT, in the
whole project."
  (interactive "P")
  (nestlight--list (nestlight--execute "nestlight.search" `(:rule ["todo" "fixme"] ,@(nestlight--where in-project)))))

(defun nestlight--list (locations)
  "Show LOCATIONS with Xref."
  (when (seq-empty-p locations) (user-error "nestlight: nothing matched"))
  (let ((items (cl-loop for (uri . group) in (seq-group-by (lambda (location) (plist-get location :uri)) locations)
                        nconc (nestlight--xref-items uri group))))
    (xref-show-xrefs (lambda () items) nil)))

(defun nestlight--xref-items (uri locations)
  "An Xref item for each of LOCATIONS, which are in the file URI."
  (with-temp-buffer
    (let ((open (nestlight--visiting uri)) (path (nestlight--uri-to-path uri)))
      (if open (insert (with-current-buffer open (save-restriction (widen) (buffer-string)))) (insert-file-contents path))
      (cl-loop for (start) in (nestlight--spans locations)
               do (goto-char start)
               collect (xref-make (buffer-substring (max (pos-bol) (- start 100)) (min (pos-eol) (+ start 200)))
                                  (xref-make-file-location path (line-number-at-pos) (- start (pos-bol))))))))

;;;###autoload
(defun nestlight-explain ()
  "Say why the character at point has its colour."
  (interactive)
  (let ((argument `(:position ,(nestlight--position (point)) ,@(nestlight--where nil))))
    (message "%s" (mapconcat #'identity (nestlight--execute "nestlight.explain" argument) "\n"))))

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
  (dolist (buffer (buffer-list)) (with-current-buffer buffer (mapc #'nestlight--clear '(occurrence legible)))))

;;;###autoload
(defun nestlight-toggle-fold ()
  "Open the fold on this line, or close the innermost one around it."
  (interactive)
  (let ((closed (seq-find (lambda (overlay) (eq (overlay-get overlay 'nestlight) 'fold)) (overlays-at (pos-eol))))
        (line (1- (line-number-at-pos nil t))))
    (if closed (delete-overlay closed)
      (let* ((fold (or (seq-find (lambda (each) (<= (plist-get each :startLine) line (plist-get each :endLine)))
                                 (reverse (nestlight--request :textDocument/foldingRange nil)))
                       (user-error "nestlight: no fold here")))
             (overlay (nestlight--overlay 'fold (pos-eol (1+ (- (plist-get fold :startLine) line)))
                                          (pos-eol (1+ (- (plist-get fold :endLine) line))))))
        (overlay-put overlay 'invisible 'nestlight-fold)
        (overlay-put overlay 'isearch-open-invisible #'delete-overlay)
        (goto-char (min (point) (overlay-start overlay)))))))

(provide 'nestlight-commands)
;;; nestlight-commands.el ends here
