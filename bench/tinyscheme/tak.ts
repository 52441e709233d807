;; Takeuchi's function: 63,609 calls and little else.
(define (tak x y z)
  (if (not (< y x))
      z
      (tak (tak (- x 1) y z) (tak (- y 1) z x) (tak (- z 1) x y))))
(led 1)
(define result (tak 18 12 6))
(led 2)
(send uart-addr (encode (vector result))) ; expect: 7
