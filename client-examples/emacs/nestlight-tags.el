;;; nestlight-tags.el --- The counts of tags, for the mode line  -*- lexical-binding: t -*-

;;; Commentary:

;; Only drawing the construct leads to a request, so it costs nothing in a mode line that lacks it.

;;; Code:

(require 'nestlight-connection)

(defconst nestlight--tags-pause 0.5 "Seconds between the last change and counting.")

(defvar-local nestlight--tags "")
(defvar-local nestlight--tags-tick nil "The text's tick when counting was last planned, unless the rules have changed.")
(defvar-local nestlight--tags-timer nil)

;;;###autoload
(progn
  (defvar nestlight-mode-line-tags '(nestlight-mode (:eval (string-replace "%" "%%" (nestlight-tag-counts))))
    "A mode line construct with the counts of this buffer's tags.")
  (put 'nestlight-mode-line-tags 'risky-local-variable t))

(defun nestlight-tag-counts ()
  "The last counts of this buffer's tags, as in \" TODO:3 FIXME:1\".
It never waits: if they are old, new ones are fetched after a pause."
  (unless (eql nestlight--tags-tick (buffer-chars-modified-tick))
    (setq nestlight--tags-tick (buffer-chars-modified-tick))
    (nestlight--count-tags-soon))
  nestlight--tags)

(defun nestlight--count-tags-soon ()
  "Count this buffer's tags after a pause."
  (when nestlight--tags-timer (cancel-timer nestlight--tags-timer))
  (setq nestlight--tags-timer (run-with-timer nestlight--tags-pause nil #'nestlight--count-tags (current-buffer))))

(defun nestlight--count-tags (buffer)
  "Ask for the counts of BUFFER."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (cond ((nestlight--sync)
             (nestlight--send :workspace/executeCommand `(:command "nestlight.tags" :arguments [(:uri ,(nestlight--current-uri))])
                              #'nestlight--show-tags))
            ((and (nestlight--current-server) (not (nestlight--ready (nestlight--current-server)))) (nestlight--count-tags-soon))))))

(defun nestlight--show-tags (tags)
  "Put TAGS in the mode line."
  (setq nestlight--tags (mapconcat (lambda (tag) (format " %s:%d" (plist-get tag :label) (plist-get tag :count))) tags ""))
  (force-mode-line-update))

(defun nestlight--forget-tags ()
  "Have the tags counted again, if they are shown."
  (when nestlight--tags-tick
    (setq nestlight--tags-tick nil)
    (force-mode-line-update)))

(provide 'nestlight-tags)
;;; nestlight-tags.el ends here
