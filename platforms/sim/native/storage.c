// Each mote's EEPROM. A byte is random while it is being written, so a power cut then spoils it.
#include <string.h>

#include "native.h"
#include "services.h"

enum { SIZE = 65536, WRITE_US = 3400 };

static uint8_t** contents;

static uint8_t* own(uint32_t mote) {
  if (contents == NULL) {
    contents = allocate(NULL, mote_count, sizeof *contents);
  }
  if (contents[mote] == NULL) {
    contents[mote] = allocate(NULL, SIZE, 1);
  }
  return contents[mote];
}

// Bytes are kept inverted, so that memory which was never touched reads as erased.
void sim_storage_read(uint16_t address, uint8_t* bytes, uint16_t length) {
  for (uint16_t i = 0; i < length; i++) {
    bytes[i] = ~own(running)[(uint16_t)(address + i)];
  }
}

static void finish_write(uint32_t mote, uint32_t address_and_byte) {
  own(mote)[address_and_byte >> 8] = ~address_and_byte;
  mote_enter(mote);
  mote_storage_written();
  mote_leave();
}

void sim_storage_write(uint16_t address, uint8_t byte) {
  own(running)[address] = random_below(256);
  events_add(now + WRITE_US, finish_write, running, (uint32_t)address << 8 | byte);
}
