;; Counts on the LEDs, once a second.
;;   mate run --vm examples/scheme.vmsf examples/scheme-counter --topology line:3
(define count 0)

(define (timer0)
  (set! count (+ count 1))
  (led (& count 7)))

(settimer0 10)
