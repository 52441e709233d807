(define (show . v) (send uart-addr (encode v)))
;; Each round of a loop has its own variable.
(define thunks (do ((i 0 (+ i 1)) (l '() (cons (lambda () (set! i (* i 10)) i) l))) ((= i 3) l)))
(apply show (list->vector (map (lambda (f) (f)) thunks))) ; expect: 20 10 0
;; A named let that is not a loop, and one that escapes.
(show (let depth ((n 5)) (if (= n 0) 0 (+ 2 (depth (- n 1)))))) ; expect: 10
(define again (let self ((n 0)) (if (= n 0) self (* n 3))))
(show (again 4)) ; expect: 12
;; A procedure that captures a variable which is defined after it.
(define (late)
  (define get (car (list (lambda () (twice)))))
  (define (twice) (* 2 value))
  (define value 21)
  (get))
(show (late)) ; expect: 42
(define order 0)
(define (note digit) (set! order (+ (* order 10) digit)))
(letrec ((a (note 1)) (b (note 2))) (let ((c (note 3)) (d (note 4))) (show order))) ; expect: 2134
(show (+ 16383 1) (* 200 200) (quotient -16384 -1)) ; expect: -16384 7232 -16384
(define (spin n) (if (= n 0) 7 (apply spin (vector (- n 1)))))
(show (spin 500)) ; expect: 7
