// The event queue: a binary heap.
#include "native.h"

typedef struct {
  Time when;
  uint64_t order;
  Action action;
  uint32_t mote;
  uint32_t argument;
} Event;

static Event* heap;
static size_t count;
static size_t capacity;
static uint64_t next_order;

// For each mote, events scheduled before this one no longer count.
static uint64_t* first_valid;

static bool is_before(const Event* one, const Event* other) {
  return one->when != other->when ? one->when < other->when : one->order < other->order;
}

void events_create(void) { first_valid = allocate(NULL, mote_count, sizeof *first_valid); }

void events_forget(uint32_t mote) { first_valid[mote] = next_order; }

void events_add(Time when, Action action, uint32_t mote, uint32_t argument) {
  Event event = {when, next_order++, action, mote, argument};
  if (count == capacity) {
    capacity = 2 * capacity + 64;
    heap = allocate(heap, capacity, sizeof *heap);
  }
  size_t hole = count++;
  for (; hole != 0 && is_before(&event, &heap[(hole - 1) / 2]); hole = (hole - 1) / 2) {
    heap[hole] = heap[(hole - 1) / 2];
  }
  heap[hole] = event;
}

static void remove_first(void) {
  Event last = heap[--count];
  size_t hole = 0;
  for (size_t child; (child = 2 * hole + 1) < count; hole = child) {
    child += child + 1 < count && is_before(&heap[child + 1], &heap[child]);
    if (!is_before(&heap[child], &last)) {
      break;
    }
    heap[hole] = heap[child];
  }
  heap[hole] = last;
}

bool events_run_next(Time deadline) {
  if (count == 0 || heap[0].when > deadline) {
    return false;
  }
  Event event = heap[0];
  remove_first();
  now = event.when;
  if (event.order >= first_valid[event.mote]) {
    event.action(event.mote, event.argument);
  }
  return true;
}
