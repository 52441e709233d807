;; Doubly recursive Fibonacci.
(define (fib n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(led 1)
(define result (fib 20))
(led 2)
(send uart-addr (encode (vector result))) ; expect: 6765
