;; The procedures of a VM with FLOATS.
(define-inline (/ a b) (%divide a b))
(define-inline (floor a) (%floor a))
(define-inline (ceiling a) (%ceiling a))
(define-inline (truncate a) (%truncate a))
(define-inline (float? a) (%is (%is-float) a))
