;;; nestlight-preview.el --- Show matches and results while they are typed  -*- lexical-binding: t -*-

;;; Code:

(require 'diff-mode)
(require 'nestlight-connection)

(defcustom nestlight-preview t
  "Whether matches and results show in the buffer while you type a rewrite."
  :type 'boolean :group 'nestlight)

(defface nestlight-match '((t :inherit lazy-highlight)) "A match of the pattern that is being typed." :group 'nestlight)
(defface nestlight-before '((t :inherit diff-refine-removed)) "Text that a rewrite would replace." :group 'nestlight)
(defface nestlight-after '((t :inherit diff-refine-added)) "Text that a rewrite would put in." :group 'nestlight)

(defconst nestlight--preview-margin 2000 "Characters around the window, so that a match over its edge is found.")
(defconst nestlight--most-previewed 1000 "How many matches are drawn.")

(defvar nestlight-pattern-history nil)
(defvar nestlight-template-history nil)

(defun nestlight--read-previewed (prompt history region &rest layers)
  "Read a string with PROMPT and HISTORY, and preview it here, or in REGION.
Each of LAYERS turns the input into the argument of a search or a rewrite."
  (let* ((buffer (current-buffer))
         (tick (buffer-chars-modified-tick))
         (previews (and nestlight-preview (mapcar (lambda (layer) (nestlight--preview buffer region layer)) layers))))
    (unwind-protect
        (minibuffer-with-setup-hook
            (lambda ()
              (add-hook 'post-command-hook
                        (lambda () (dolist (preview previews) (funcall preview (minibuffer-contents-no-properties)))) nil t))
          (prog1 (read-string prompt nil history)
            (when (and region (/= tick (buffer-chars-modified-tick buffer)))
              (user-error "nestlight: the text changed while you typed; select it again"))))
      (dolist (preview previews) (funcall preview nil)))))

(defun nestlight--preview (buffer region layer)
  "A function that previews its input in BUFFER, or for nil ends the preview.
One request is under way at a time, so that fast typing builds up no queue.
REGION and LAYER are as for `nestlight--read-previewed'."
  (let (input asked waiting overlays)
    (cl-labels ((clear () (mapc #'delete-overlay overlays) (setq overlays nil))
                (wanted ()
                  (when-let* ((argument (and input (buffer-live-p buffer) (funcall layer input))))
                    (with-current-buffer buffer
                      (when-let* ((span (if (plist-get argument :wrap) region (nestlight--preview-span region))))
                        (list argument span (buffer-chars-modified-tick))))))
                (answered (result)
                  (setq waiting nil)
                  (if (not (equal asked (wanted))) (progn (setq asked nil) (update))
                    (clear)
                    (with-current-buffer buffer (setq overlays (nestlight--draw-preview result)))))
                (update ()
                  (let ((next (wanted)))
                    (cond ((not next) (clear) (unless waiting (setq asked nil)))
                          ((not (or waiting (equal next asked)))
                           (setq asked next waiting t)
                           (unless (with-current-buffer buffer (nestlight--ask-for-preview (car next) (cadr next) #'answered))
                             (setq asked nil waiting nil)))))))
      (lambda (text) (setq input text) (update)))))

(defun nestlight--preview-span (region)
  "What is in and near this buffer's window, and in REGION if there is one."
  (let* ((window (if (eq (window-buffer (minibuffer-selected-window)) (current-buffer)) (minibuffer-selected-window)
                   (get-buffer-window)))
         (start (max (- (if window (window-start window) (point)) nestlight--preview-margin) (or (car region) 1)))
         ;; The window's end moves as results are drawn in it, so lines are counted.
         (last (save-excursion (when window (goto-char (window-start window))) (pos-eol (frame-height))))
         (end (min (+ (max last (or (and window (window-end window)) 0)) nestlight--preview-margin)
                   (or (cdr region) (1+ (buffer-size))))))
    (and (< start end) (cons start end))))

(defun nestlight--ask-for-preview (argument span then)
  "Send ARGUMENT for SPAN, and call THEN with the result, or nil for an error.
Return nil if there is no server to ask."
  (when (and (nestlight--sync) (nestlight--previews-p (nestlight--current-server)))
    (let ((rewrites (or (plist-get argument :template) (plist-get argument :wrap))))
      (jsonrpc-async-request
       (nestlight--current-server) :workspace/executeCommand
       `(:command ,(if rewrites "nestlight.rewrite" "nestlight.search")
         :arguments [(,@argument :uri ,(nestlight--current-uri) :range ,(nestlight--range span) :preview t :apply :json-false)])
       :timeout nil :success-fn then :error-fn (lambda (_) (funcall then nil))))
    t))

(defun nestlight--draw-preview (result)
  "Draw RESULT, of a search or a rewrite, and return the overlays."
  (let ((items (seq-take (if (vectorp result) result (plist-get result :changes)) nestlight--most-previewed)))
    (cl-loop for item being the elements of items for (start . end) in (nestlight--spans items)
             for after = (plist-get item :after) for overlay = (make-overlay start end)
             do (overlay-put overlay 'nestlight 'preview)
             (overlay-put overlay 'priority (if after 1001 1000))
             (overlay-put overlay 'face (if after 'nestlight-before 'nestlight-match))
             (when after (overlay-put overlay 'after-string (propertize after 'face 'nestlight-after)))
             collect overlay)))

(provide 'nestlight-preview)
;;; nestlight-preview.el ends here
