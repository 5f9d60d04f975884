;;; nestlight-flymake.el --- Diagnostics through Flymake  -*- lexical-binding: t -*-

;;; Commentary:

;; Where Flymake is on, we are one more backend.  Where it is off, we borrow it for as long as there is something to
;; show.  The buffer's other backends stay in their list but do not run meanwhile, as some run the code in the buffer.

;;; Code:

(require 'flymake)
(require 'nestlight-faces)
(require 'nestlight-text)

(defcustom nestlight-diagnostics t
  "Whether diagnostics are shown through Flymake."
  :type 'boolean :group 'nestlight)

(defvar flymake-autoresize-margins)
(defvar-local nestlight--found nil "The last diagnostics, as the server sent them.")
(defvar-local nestlight--eglot-reports nil "Non-nil while nestlight is Eglot's server too.")
(defvar-local nestlight--flymake-use nil
  "`borrowed' while Flymake is on for our sake alone, and `declined' once the
user has turned it off.")

(defun nestlight--show-diagnostics (found)
  "Make FOUND this buffer's diagnostics."
  (setq nestlight--found found)
  (cond ((nestlight--to-show)
         (add-hook 'flymake-diagnostic-functions #'nestlight--flymake nil t)
         (unless (or flymake-mode (eq nestlight--flymake-use 'declined)) (nestlight--borrow-flymake t))
         (when flymake-mode (nestlight--run-alone #'flymake-start)))
        ((memq #'nestlight--flymake flymake-diagnostic-functions)
         (when flymake-mode (nestlight--run-alone #'flymake-start))
         (remove-hook 'flymake-diagnostic-functions #'nestlight--flymake t)
         (when (eq nestlight--flymake-use 'borrowed) (nestlight--borrow-flymake nil)))))

(defun nestlight--to-show ()
  "The diagnostics that Flymake should have."
  (and nestlight-diagnostics (not nestlight--eglot-reports) (append nestlight--found nil)))

(defun nestlight--flymake (report &rest _)
  "A Flymake backend that gives REPORT the last diagnostics."
  (funcall report
           (cl-loop for each in (nestlight--to-show)
                    for (start . end) = (car (nestlight--spans (list each)))
                    collect (flymake-make-diagnostic
                             (current-buffer) start end (pcase (plist-get each :severity) (1 :error) (2 :warning) (_ :note))
                             (format "%s [%s]" (plist-get each :message) (or (plist-get each :code) "nestlight"))))))

(defun nestlight--borrow-flymake (on)
  "Turn Flymake on for our diagnostics alone, or if ON is nil, off again."
  ;; A margin that came and went with each open bracket would shift the text.
  (let ((flymake-autoresize-margins nil) (flymake-start-on-flymake-mode nil) (flymake-mode-hook nil))
    (flymake-mode (if on 1 -1)))
  (setq nestlight--flymake-use (and on 'borrowed)))

(defun nestlight--run-alone (start &rest arguments)
  "Call START with ARGUMENTS, hiding the other backends from it."
  (let ((flymake-diagnostic-functions '(nestlight--flymake)) (flymake--recent-changes nil))
    (apply start arguments)))

(defun nestlight--around-flymake-start (start &rest arguments)
  "Call START with ARGUMENTS, for our backend alone if Flymake is borrowed."
  (if (eq nestlight--flymake-use 'borrowed) (apply #'nestlight--run-alone start arguments) (apply start arguments)))

(advice-add 'flymake-start :around #'nestlight--around-flymake-start)

(defun nestlight--on-flymake-mode ()
  "Leave Flymake to whoever has just turned it on or off."
  (let ((was-borrowed (eq nestlight--flymake-use 'borrowed)))
    (setq nestlight--flymake-use (and (not flymake-mode) 'declined))
    (when (and flymake-mode was-borrowed flymake-start-on-flymake-mode) (flymake-start t))))

(defun nestlight--after-eglot ()
  "Show the diagnostics again.  As it comes and goes, Eglot replaces the list
of backends and switches Flymake."
  (when (eq nestlight--flymake-use 'declined) (setq nestlight--flymake-use nil))
  (nestlight--show-diagnostics nestlight--found))

(provide 'nestlight-flymake)
;;; nestlight-flymake.el ends here
