(define (show . v) (send uart-addr (encode v)))
(define two 2)
(show (equal? `(1 ,two ,@(list 3 4) . 5) '(1 2 3 4 . 5))
      (equal? `#(a ,(+ two 1)) '#(a 3))
      (equal? `(1 `(,(,two))) '(1 `(,(2))))
      (equal? "ab" "ac")
      (equal? "ab" (string 97 98))
      (equal? '#(97) "a")) ; expect: 1 1 1 0 1 0
(show (length (member '(2) '((1) (2) (3)))) (cdr (assoc "b" '(("a" . 1) ("b" . 2)))) (member 1 '())) ; expect: 2 2 0
(define (rest a b . more) (+ a b (length more) (if (null? more) 0 (car more))))
(show (rest 1 2) (rest 1 2 30 0) (apply rest '(1 1 1))) ; expect: 3 35 4
(show (when two 1 2) (unless 0 3 4) (<< 3 4) (>> -17 2) (~ 5) l_blink (vector_length '#(1))) ; expect: 2 4 48 -5 -6 24 1
