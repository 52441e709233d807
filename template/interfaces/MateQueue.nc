#include "Mate.h"

/**
 * First-in, first-out queues of contexts. A context is on one queue at most, and a zeroed queue is
 * empty. The first parameter only attributes errors and may be NULL.
 */
interface MateQueue {
  command result_t init(MateQueue* queue);
  command bool empty(MateQueue* queue);
  command result_t enqueue(MateContext* context, MateQueue* queue, MateContext* element);

  /** Raises QUEUE_DEQUEUE and returns NULL if the queue is empty. */
  command MateContext* dequeue(MateContext* context, MateQueue* queue);

  command result_t remove(MateContext* context, MateQueue* queue, MateContext* element);
}
