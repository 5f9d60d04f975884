;; Writes the forms of each file to FILE.view, without the numbers of generated names.
(doseq [file *command-line-args*]
  (try
    (with-open [in (java.io.PushbackReader. (clojure.java.io/reader file))]
      (binding [*read-eval* false
                *default-data-reader-fn* tagged-literal
                *reader-resolver* (reify clojure.lang.LispReader$Resolver
                                    (currentNS [_] 'user)
                                    (resolveClass [_ name] name)
                                    (resolveAlias [_ name] name)
                                    (resolveVar [_ name] name))]
        (let [forms (take-while #(not= in %) (repeatedly #(read {:eof in :read-cond :preserve} in)))]
          (spit (str file ".view") (clojure.string/replace (apply str (map prn-str forms)) #"__\d+" "")))))
    (catch Exception _)))
