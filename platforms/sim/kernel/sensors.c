// Sensor values. Each mote steps through a trace on its own, one value a sample, and then repeats.
#include "kernel.h"

enum { TYPES = 64, MID_SCALE = 512 };

typedef struct {
  const uint16_t* values;
  uint32_t length;
  uint32_t next;
} Trace;

static Trace* traces[TYPES];

// NO_MOTE means every mote. The trace is kept, not copied.
void sensors_set(uint32_t mote, uint8_t type, uint16_t* trace, size_t length) {
  if (traces[type % TYPES] == NULL) {
    traces[type % TYPES] = allocate(NULL, mote_count, sizeof(Trace));
  }
  for (uint32_t each = 0; each < mote_count; each++) {
    if (mote == NO_MOTE || mote == each) {
      uint16_t before = sensors_next(each, type);
      traces[type % TYPES][each] = (Trace){.values = trace, .length = length};
      motes_input_changed(each, type, before, trace[0]);
    }
  }
}

uint16_t sensors_next(uint32_t mote, uint8_t type) {
  Trace* trace = traces[type % TYPES] == NULL ? NULL : &traces[type % TYPES][mote];
  if (trace == NULL || trace->length == 0) {
    return MID_SCALE;
  }
  uint16_t value = trace->values[trace->next];
  trace->next = (trace->next + 1) % trace->length;
  return value;
}
