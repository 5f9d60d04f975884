;;; nestlight-server.el --- Find the server, or build it  -*- lexical-binding: t -*-

;;; Code:

(require 'nestlight-faces)
(require 'subr-x)

(defconst nestlight--default-command '("nestlight" "--stdio"))

(defcustom nestlight-command '("nestlight" "--stdio")
  "The command that runs the server.
While it has its standard value, a server that was built in this package's own
checkout comes before the one on the path."
  :type '(repeat string) :group 'nestlight)

(defconst nestlight--checkout
  ;; Some package managers link to the sources and compile them elsewhere.
  (expand-file-name "../../" (file-name-directory
                              (file-truename (file-name-with-extension (or load-file-name buffer-file-name) "el"))))
  "The top of the repository, if this package was loaded from one.")

(defun nestlight--command ()
  "The command that runs the server, with the checkout's own build filled in."
  (let ((script (expand-file-name "dist/nestlight.js" nestlight--checkout)))
    (if (and (equal nestlight-command nestlight--default-command) (file-exists-p script)
             (or (executable-find "node") (not (executable-find "nestlight"))))
        (list "node" script "--stdio")
      nestlight-command)))

(defun nestlight--buildable-p ()
  "Whether this package lies in a checkout with the server's sources."
  (file-exists-p (expand-file-name "server/build/prepare.mjs" nestlight--checkout)))

(defun nestlight--missing ()
  "What to tell the user if the server cannot be run, else nil."
  (let* ((command (nestlight--command)) (script (or (cadr command) "")))
    (cond ((and (executable-find (car command)) (or (not (string-suffix-p ".js" script)) (file-exists-p script))) nil)
          ((not (equal command nestlight-command)) "cannot find node; install Node.js 20 or later, then run M-x nestlight-restart")
          ((and (equal command nestlight--default-command) (nestlight--buildable-p))
           "the server is not built yet; run M-x nestlight-build-server")
          (t (format "cannot find %s; `nestlight setup emacs' prints the right paths" (string-join command " "))))))

(declare-function nestlight-restart "nestlight")

;;;###autoload
(defun nestlight-build-server ()
  "Run `npm ci' in this package's checkout, and then start the server."
  (interactive)
  (unless (nestlight--buildable-p) (user-error "nestlight: this package is not in a checkout of the repository"))
  (unless (executable-find "npm") (user-error "nestlight: cannot find npm; install Node.js 20 or later"))
  (require 'nestlight)
  (let ((default-directory nestlight--checkout))
    (with-current-buffer (compilation-start "npm ci" nil (lambda (_) "*nestlight build*"))
      (add-hook 'compilation-finish-functions
                (lambda (_buffer outcome) (when (string-prefix-p "finished" outcome) (nestlight-restart))) nil t))))

(provide 'nestlight-server)
;;; nestlight-server.el ends here
