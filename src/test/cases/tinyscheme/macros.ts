(define (show . v) (send uart-addr (encode v)))
(define-syntax swap!
  (syntax-rules () ((_ a b) (let ((t a)) (set! a b) (set! b t)))))
(let ((t 1) (u 2)) (swap! t u) (show t u)) ; expect: 2 1
(define-syntax any-of
  (syntax-rules () ((_) #f) ((_ e) e) ((_ e r ...) (let ((t e)) (if t t (any-of r ...))))))
(let ((t 5)) (show (any-of 0 t))) ; expect: 5
(define-syntax first-of (syntax-rules () ((_ l) (car l))))
(let ((car cdr)) (show (first-of '(7 8)))) ; expect: 7
(define-syntax for
  (syntax-rules (in to)
    ((_ x in l body ...) (for-each (lambda (x) body ...) l))
    ((_ x a to b body ...) (do ((x a (+ x 1))) ((> x b)) body ...))))
(define sum 0)
(for x in '(1 2 3) (set! sum (+ sum x)))
(for x 10 to 12 (set! sum (+ sum x)))
(show sum) ; expect: 39
(define-syntax sums (syntax-rules () ((_ (a b ...) ... last) (show (+ a b ...) ... last))))
(sums (1) (1 2) (1 2 3) 9) ; expect: 1 3 6 9
(define-syntax define-both (syntax-rules () ((_ a b v) (begin (define a v) (define b a)))))
(define (inner) (define-both p q 4) (* p q))
(show (inner) (let-syntax ((two (syntax-rules () ((_) 2)))) (two))) ; expect: 16 2
