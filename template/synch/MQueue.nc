#include "Mate.h"

/** Queues as singly linked lists: a VM has few contexts, so the walks are short. */
module MQueue {
  provides interface MateQueue as Queue;
  uses interface MateError as Error;
}
implementation {
  // Takes the element out from behind the link, and returns it.
  MateContext* unlink(list_link_t* before) {
    MateContext* element = before->next;
    before->next = element->link.next;
    element->link.next = NULL;
    element->queue = NULL;
    return element;
  }

  list_link_t* linkTo(MateQueue* queue, MateContext* element) {
    list_link_t* link = &queue->queue;
    while (link->next != element) {
      link = &link->next->link;
    }
    return link;
  }

  command result_t Queue.init(MateQueue* queue) {
    while (queue->queue.next != NULL) {
      unlink(&queue->queue);
    }
    return SUCCESS;
  }

  command bool Queue.empty(MateQueue* queue) { return queue->queue.next == NULL; }

  command result_t Queue.enqueue(MateContext* context, MateQueue* queue, MateContext* element) {
    if (element->queue != NULL) {
      call Error.error(context, MATE_ERROR_QUEUE_ENQUEUE);
      return FAIL;
    }
    linkTo(queue, NULL)->next = element;
    element->queue = queue;
    return SUCCESS;
  }

  command MateContext* Queue.dequeue(MateContext* context, MateQueue* queue) {
    if (queue->queue.next == NULL) {
      call Error.error(context, MATE_ERROR_QUEUE_DEQUEUE);
      return NULL;
    }
    return unlink(&queue->queue);
  }

  command result_t Queue.remove(MateContext* context, MateQueue* queue, MateContext* element) {
    if (element->queue != queue) {
      call Error.error(context, MATE_ERROR_QUEUE_REMOVE);
      return FAIL;
    }
    unlink(linkTo(queue, element));
    return SUCCESS;
  }
}
