(define (show . v) (send uart-addr (encode v)))
(define (milli x) (floor (+ 0.5 (* 1000 x))))
(show (+ 16383 1) (- -16384 1) (+ 32767 1) (- (+ 16383 1) 1) (= (* 200 100) 20000) (abs -20000)) ; expect: 16384 -16385 -32768 16383 1 20000
(show (case (* 150 200) ((30000) 1) (else 0)) (& 30000 -256) (float? (abs -1.5)) (float? (max 1 2.0))) ; expect: 1 29952 1 1
(apply show (list->vector (map milli (list (sqrt 2) (sin 1) (cos 1) (tan 1) (asin 0.5) (acos 0.5))))) ; expect: 1414 841 540 1557 524 1047
(apply show (list->vector (map milli (list (atan 1) (atan -1 -1) (exp 1) (log 10) (expt 2 3))))) ; expect: 785 -2356 2718 2303 8000
