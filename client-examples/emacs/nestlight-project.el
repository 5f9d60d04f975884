;;; nestlight-project.el --- What a rewrite or a search covers  -*- lexical-binding: t -*-

;;; Commentary:

;; The server reads files.  It knows neither which project the user means, nor the buffers that it was never sent: those
;; with the mode off, and those of another project's server.  Each command tells it both.

;;; Code:

(require 'project)
(require 'nestlight-text)

(defvar-local nestlight--unlike-file nil
  "Non-nil if this buffer was seen to differ from what the server read, as it
does when Emacs decodes the file in another way.")

(defun nestlight--scoped (argument &optional in-step-p)
  "ARGUMENT of a command, with this buffer's root and the text of the buffers
that it covers.  IN-STEP-P says of the current buffer that the server has it."
  (let* ((root (or (nestlight--root) (nestlight--folder)))
         (only (and (not (plist-get argument :workspace)) (plist-get argument :uri)))
         (buffers (if only (delq nil (list (nestlight--visiting only))) (buffer-list))))
    `(,@argument
      :root ,(nestlight--path-to-uri (directory-file-name root))
      :buffers ,(vconcat
                 (mapcan (lambda (buffer)
                           (with-current-buffer buffer
                             (when (and (nestlight--file-text-p) (not (and in-step-p (funcall in-step-p)))
                                        (nestlight--may-differ-p) (or only (nestlight--under-p root)))
                               `((:uri ,(or only (nestlight--path-to-uri buffer-file-name))
                                  :languageId ,(nestlight--language-id) :text ,(nestlight--text))))))
                         buffers)))))

(defun nestlight--root ()
  "The root of the project that this buffer's file is in, if any."
  (let* ((folder (nestlight--folder))
         (project (project-current nil folder))
         (root (if project (project-root project) (locate-dominating-file folder ".nestlight.yaml"))))
    (and root (expand-file-name root))))

(defun nestlight--folder ()
  "The folder of this buffer's file.  `default-directory' may be any other."
  (let ((file (buffer-file-name (nestlight--base))))
    (expand-file-name (if file (file-name-directory file) default-directory))))

(defun nestlight--under-p (root)
  "Whether this buffer's file is below ROOT, by its name or through links."
  (or (string-prefix-p (file-name-as-directory root) buffer-file-name) (file-in-directory-p buffer-file-name root)))

(defun nestlight--may-differ-p ()
  "Whether this buffer may hold other text than the server reads in its file."
  (or (buffer-modified-p) (not (verify-visited-file-modtime)) nestlight--unlike-file
      ;; In a file, the server counts the lines and columns of these two otherwise.
      (nestlight--starts-with-bom-p) (nestlight--holds-p "\r")))

(provide 'nestlight-project)
;;; nestlight-project.el ends here
