;; A moving average kept in a closure, and called through for-each.
(define (make-filter level)
  (lambda (x) (set! level (quotient (+ (* 7 level) x) 8)) level))
(define smooth (make-filter 0))
(led 1)
(do ((round 0 (+ round 1))) ((= round 100))
  (for-each smooth '#(500 510 490 505 495 500 520 480 500 500)))
(led 2)
(send uart-addr (encode (vector (smooth 500)))) ; expect: 495
