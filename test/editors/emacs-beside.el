;;; emacs-beside.el --- The mode takes nothing away  -*- lexical-binding: t -*-

(require 'emacs-support)
(require 'eglot)

(defvar runs 0 "How often the other backend has run.")

(defun other-backend (report &rest _)
  (cl-incf runs)
  (funcall report (list (flymake-make-diagnostic (current-buffer) 3 5 :note "from the other backend"))))

(defun visit-lisp ()
  (given "a.el" "(setq a 1)\n")
  (visit "a.el")
  (setq-local flymake-diagnostic-functions (list #'other-backend t)))

(defun open-a-bracket ()
  (type-at-start "(")
  (eventually (string-search "unmatched-bracket" (diagnostics))))

(defun delete-the-bracket ()
  (delete-region 1 2)
  (eventually (seq-empty-p nestlight--found)))

(ert-deftest flymake-is-left-off-and-with-its-backends ()
  (visit-lisp)
  (let ((margins (list left-margin-width right-margin-width)))
    (open-a-bracket)
    (should (equal (list left-margin-width right-margin-width) margins)))
  (flymake-start)
  (delete-the-bracket)
  (should (equal (list flymake-mode flymake-diagnostic-functions runs) '(nil (other-backend t) 0))))

(ert-deftest turning-the-mode-off-gives-flymake-back ()
  (visit-lisp)
  (open-a-bracket)
  (nestlight-mode -1)
  (should (equal (list flymake-mode flymake-diagnostic-functions) '(nil (other-backend t)))))

(ert-deftest flymake-turned-on-meanwhile-runs-every-backend-and-stays-on ()
  (visit-lisp)
  (open-a-bracket)
  (flymake-mode 1)
  (eventually (string-search "other backend" (diagnostics)))
  (should (string-search "unmatched-bracket" (diagnostics)))
  (delete-the-bracket)
  (should (equal (list flymake-mode (diagnostics)) '(t "from the other backend"))))

(ert-deftest flymake-turned-off-by-the-user-stays-off ()
  (visit-lisp)
  (open-a-bracket)
  (flymake-mode -1)
  (type-at-start "(")
  (eventually (= (length nestlight--found) 2))
  (should-not flymake-mode))

(ert-deftest our-diagnostics-do-not-run-the-other-backends-again ()
  (visit-lisp)
  (setq-local flymake-no-changes-timeout nil)
  (flymake-mode 1)
  (open-a-bracket)
  (delete-the-bracket)
  (should (equal (list runs (diagnostics)) '(1 "from the other backend"))))

(ert-deftest the-main-server-may-take-flymake-over-and-give-it-back ()
  (visit-lisp)
  (open-a-bracket)
  (let ((eglot-server-programs `((emacs-lisp-mode . ,(append (json-parse-string (getenv "MAIN_SERVER")) nil)))))
    (apply #'eglot--connect (eglot--guess-contact)))
  (eventually (and (string-search "main server" (diagnostics)) (string-search "unmatched-bracket" (diagnostics))))
  (eglot--managed-mode -1)
  (should (memq #'other-backend flymake-diagnostic-functions))
  (should (string-search "unmatched-bracket" (diagnostics))))

(ert-deftest settings-set-to-nil-are-cleared ()
  (given "a.py" "# TODO FIXME\n")
  (setq nestlight-settings '(:disable ["todo"]))
  (visit "a.py")
  (eventually (and (has "FIXME" 'nestlight-fixme) (not (has "TODO" 'nestlight-todo))))
  (setq nestlight-settings nil)
  (run-hooks 'post-command-hook)
  (eventually (has "TODO" 'nestlight-todo)))

(ert-deftest a-todo-and-the-region-are-legible-in-every-theme ()
  ;; Batch mode has no colours, so another Emacs runs on a terminal of this one.
  (let* ((process-environment `("TERM=ansi" "COLORTERM=truecolor" ,@process-environment))
         (child (make-process :name "terminal" :connection-type 'pty
                              :command `("emacs" "-Q" "-nw" "--eval" "(setq native-comp-jit-compilation nil)"
                                         "-l" ,(expand-file-name "~/init.el")
                                         "-l" ,(locate-library "emacs-support") "-l" ,(locate-library "emacs-themes")))))
    (while (process-live-p child) (accept-process-output child 0.1))
    (let ((seen (read (text-of "seen"))))
      (should (equal (plist-get seen :faults) nil))
      (should (= (plist-get seen :themes) (+ 2 (length (custom-available-themes))))))))
