;;; nestlight-rewrite.el --- Rewrite, review, wrap and search by pattern  -*- lexical-binding: t -*-

;;; Code:

(require 'xref)
(require 'nestlight-review)

(defvar nestlight-globs-history nil)

(defun nestlight--read-arguments (with-template)
  "Ask for a pattern, perhaps WITH-TEMPLATE, and return them with the scope."
  (nestlight--prepare)
  (let* ((in-project current-prefix-arg)
         (region (and (not in-project) (use-region-p)
                      (if (region-noncontiguous-p) (user-error "nestlight: the region must be in one piece")
                        (cons (region-beginning) (region-end)))))
         (place (cond (in-project " in project") (region " in region") (t "")))
         (search (lambda (text) (and (not (string-blank-p text)) `(:pattern ,text))))
         (pattern (nestlight--read-previewed (format "Pattern%s: " place) 'nestlight-pattern-history region search)))
    `(,pattern
      ,@(and with-template
             (list (nestlight--read-previewed "Template: " 'nestlight-template-history region
                                              (lambda (_) (funcall search pattern))
                                              (lambda (text) `(:pattern ,pattern :template ,text)))))
      ,in-project
      ,(and (equal in-project '(16))
            (split-string-and-unquote (read-string "Files (globs; ! excludes): " nil 'nestlight-globs-history)))
      ,region)))

;;;###autoload
(defun nestlight-rewrite (pattern template &optional in-project globs region)
  "Replace each match of PATTERN by TEMPLATE, in the buffer or the active region.
With a prefix argument IN-PROJECT, do so in the whole project; with two, ask
for the GLOBS of its files too.  From Lisp, REGION is (START . END)."
  (interactive (nestlight--read-arguments t))
  (nestlight--rewrite `(:pattern ,pattern :template ,template ,@(nestlight--where in-project globs region))))

;;;###autoload
(defun nestlight-review (pattern template &optional in-project globs region)
  "Show what replacing PATTERN by TEMPLATE would change, to choose from.
IN-PROJECT, GLOBS and REGION are as for `nestlight-rewrite'."
  (interactive (nestlight--read-arguments t))
  (nestlight--review (format "%s → %s" pattern template)
                     `(:pattern ,pattern :template ,template ,@(nestlight--where in-project globs region))))

;;;###autoload
(defun nestlight-wrap (start end template)
  "Replace the region from START to END by TEMPLATE, in which :[0] stands for it."
  (interactive
   (let ((region (if (and (use-region-p) (not (region-noncontiguous-p))) (cons (region-beginning) (region-end))
                   (user-error "nestlight: select what to wrap"))))
     (nestlight--prepare)
     (list (car region) (cdr region)
           (nestlight--read-previewed "Wrap in (:[0] is the region): " 'nestlight-template-history region
                                      (lambda (text) (and (string-search ":[0" text) `(:wrap ,text)))))))
  (unless (string-search ":[0" template) (user-error "nestlight: the template needs :[0], which stands for the region"))
  (nestlight--rewrite `(:wrap ,template ,@(nestlight--where nil nil (cons (min start end) (max start end))))))

;;;###autoload
(defun nestlight-search (pattern &optional in-project globs region)
  "List the matches of PATTERN.
IN-PROJECT, GLOBS and REGION are as for `nestlight-rewrite'."
  (interactive (nestlight--read-arguments nil))
  (nestlight--list (nestlight--execute "nestlight.search" `(:pattern ,pattern ,@(nestlight--where in-project globs region)))))

;;;###autoload
(defun nestlight-todos (&optional in-project)
  "List the tags, such as TODO; with a prefix argument IN-PROJECT, in the
whole project."
  (interactive "P")
  (nestlight--list (nestlight--execute "nestlight.search" `(:tags t ,@(nestlight--where in-project)))))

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

(provide 'nestlight-rewrite)
;;; nestlight-rewrite.el ends here
