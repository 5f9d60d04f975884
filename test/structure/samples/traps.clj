(defn walk [{:keys [a b]} & more]
  ;; A bracket in a comment: (
  (let [marks #{\( \] \" \;}
        pattern #"[(\"]"]
    (map #(str % ")") marks)))
