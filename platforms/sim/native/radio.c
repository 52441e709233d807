// A shared channel with air time, carrier sense and collisions. A mote receives a packet only if
// it heard nothing else, and sent nothing itself, for the whole of it.
#include <stdlib.h>
#include <string.h>

#include "native.h"
#include "services.h"

enum { BROADCAST = 0xFFFF };

typedef struct {
  uint16_t destination;
  uint8_t am;
  uint8_t length;
  uint8_t payload[256];
  bool overhears;
  Time sending_until;
  Time carrier_until;
  // The sender whose packet is arriving intact so far, or NO_MOTE.
  uint32_t receiving;
} Radio;

static Radio* radios;

void radio_create(void) {
  radios = allocate(NULL, mote_count, sizeof *radios);
  for (uint32_t mote = 0; mote < mote_count; mote++) {
    radios[mote].receiving = NO_MOTE;
  }
}

void radio_switch_off(uint32_t mote) {
  radios[mote].receiving = NO_MOTE;
  radios[mote].sending_until = 0;
}

// Each hearer gets an exact-sized copy, so that a sanitizer sees any read past the end.
void motes_radio_in(uint32_t mote, uint16_t source, uint8_t am, const uint8_t* bytes, size_t length) {
  if (mote_is_on(mote)) {
    uint8_t* copy = memcpy(malloc(length), bytes, length);
    mote_enter(mote);
    mote_radio_receive(source, am, copy, length);
    free(copy);
    mote_leave();
  }
}

static void finish_sending(uint32_t sender, uint32_t unused) {
  uint16_t destination = radios[sender].destination;
  (void)unused;
  for (uint32_t nth = 0; nth < topology_degree(sender); nth++) {
    uint32_t hearer = topology_hearer(sender, nth);
    if (hearer != NO_MOTE && radios[hearer].receiving == sender) {
      radios[hearer].receiving = NO_MOTE;
      if ((destination == BROADCAST || destination == hearer) && !topology_loses(sender, nth)) {
        motes_radio_in(hearer, sender, radios[sender].am, radios[sender].payload, radios[sender].length);
      } else if (destination != BROADCAST && destination != hearer && radios[hearer].overhears &&
                 mote_is_on(hearer) && !topology_loses(sender, nth)) {
        mote_enter(hearer);
        mote_radio_overheard(radios[sender].am, radios[sender].payload, radios[sender].length);
        mote_leave();
      }
    }
  }
  mote_enter(sender);
  mote_radio_sent();
  mote_leave();
}

void sim_radio_overhear(void) { radios[running].overhears = true; }

static void start_sending(uint32_t sender, uint32_t unused) {
  Radio* radio = &radios[sender];
  Time bits = 8 * (radio->length + radio_model.overhead_bytes);
  Time end = now + bits * SECOND / radio_model.bits_per_second;
  (void)unused;
  radio->sending_until = end;
  radio->receiving = NO_MOTE;
  for (uint32_t nth = 0; nth < topology_degree(sender); nth++) {
    uint32_t hearer = topology_hearer(sender, nth);
    if (hearer != NO_MOTE) {
      Radio* other = &radios[hearer];
      bool clear = mote_is_on(hearer) && other->carrier_until <= now && other->sending_until <= now;
      other->receiving = clear ? sender : NO_MOTE;
      other->carrier_until = end > other->carrier_until ? end : other->carrier_until;
    }
  }
  report_packet(sender, radio->am, radio->length, end - now);
  events_add(end, finish_sending, sender, 0);
}

// Two motes that both find the channel clear within the turnaround time collide.
static void sense_carrier(uint32_t sender, uint32_t unused) {
  (void)unused;
  if (radios[sender].carrier_until > now) {
    events_add(now + 1 + random_below(radio_model.busy_backoff_us), sense_carrier, sender, 0);
  } else {
    events_add(now + radio_model.turnaround_us, start_sending, sender, 0);
  }
}

void sim_radio_send(uint16_t destination, uint8_t am, const uint8_t* payload, uint8_t length) {
  Radio* radio = &radios[running];
  radio->destination = destination;
  radio->am = am;
  radio->length = length;
  memcpy(radio->payload, payload, length);
  events_add(now + 1 + random_below(radio_model.first_backoff_us), sense_carrier, running, 0);
}
