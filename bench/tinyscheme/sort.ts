;; Insertion sort of 30 numbers, twenty times: pairs, and the collector.
(define (insert x sorted)
  (if (or (null? sorted) (< x (car sorted)))
      (cons x sorted)
      (cons (car sorted) (insert x (cdr sorted)))))
(define (sorted-numbers)
  (do ((i 0 (+ i 1)) (sorted '() (insert (modulo (* i 37) 101) sorted))) ((= i 30) sorted)))
(led 1)
(define result (do ((round 1 (+ round 1))) ((= round 20) (sorted-numbers)) (sorted-numbers)))
(led 2)
(send uart-addr (encode (vector (cadr result) (list-ref result 29)))) ; expect: 3 97
