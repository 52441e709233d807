;; Adds up light readings on their way to the root, so each mote sends one packet in a round. The PC gets
;; the count and the mean.
;;   mate run --vm examples/scheme-average --topology line:4 --seconds 60
(define count 0)
(define sum 0)

(define (add! more reading)
  (set! count (+ count more))
  (set! sum (+ sum reading)))

(define (intercept)
  (apply add! (decode (intercept-msg) (vector 2 2))))

(define (timer0)
  (add! 1 (light))
  (if (zero? (id))
      (send uart-addr (encode (vector count (quotient sum count))))
      (mhopsend (encode (vector count sum))))
  (set! count 0)
  (set! sum 0))

(mhop-set-forwarding #f)
(settimer0 50)
