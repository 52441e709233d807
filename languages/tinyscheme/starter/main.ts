;; Counts on the LEDs, and sends every third light reading to the PC.
(define count 0)

(define (timer0)
  (set! count (+ count 1))
  (led (modulo count 8))
  (when (zero? (modulo (+ count (id)) 3))
    (mhopsend (encode (vector (light))))))

;; The period is in tenths of a second.
(settimer0 10)
