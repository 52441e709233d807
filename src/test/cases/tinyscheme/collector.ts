(define (show . v) (send uart-addr (encode v)))
;; A ring whose links all point at newer pairs, and a vector that holds itself.
(define ring (list 0))
(define self (make-vector 2))
(vector-set! self 0 self)
(do ((i 1 (+ i 1)) (last ring (cdr last))) ((= i 20) (set-cdr! last ring))
  (make-string (* 3 i))
  (set-cdr! last (list i)))
(vector-set! self 1 (string 1 2 3))
(garbage-collect)
(show (list-ref ring 19) (list-ref ring 43) (eq? (any-ref (any-ref self 0) 0) self) (any-ref (any-ref self 1) 2)) ; expect: 19 3 1 3
;; Live data may take far more than half of the block.
(set! ring 0)
(define big (make-string 700))
(do ((i 0 (+ i 1))) ((= i 100)) (list i i i))
(show (length big)) ; expect: 700
