;; Each mote samples the light five times a second and broadcasts ten samples at a time, in the packet
;; format of TinyOS's oscilloscope. Mote 0 passes what it hears to the PC.
;;   mate run --vm examples/scheme-oscilloscope --motes 3 --sensor light=300
(define samples (make-vector 10))
(define taken 0)

(define (timer0)
  (vector-set! samples (modulo taken 10) (light))
  (set! taken (modulo (+ taken 1) 10000))
  (when (zero? (modulo taken 10))
    (send bcast-addr (encode (vector (id) taken 0 (encode samples))))
    (led (+ l-blink l-yellow))))

(define (receive)
  (when (zero? (id))
    (send uart-addr (received-msg))))

;; Motes take turns, since mote 0 misses a packet that comes while it is passing one on.
(unless (zero? (id))
  (sleep (id))
  (settimer0 2))
