// Motes that run an AVR image in simavr, cycle by cycle.
#ifndef AVR_EMULATOR_H
#define AVR_EMULATOR_H

#include <simavr/sim_avr.h>

#include "AvrBoard.h"
#include "kernel.h"

// Bytes on their way into a UART, which takes only so many at a time.
typedef struct {
  avr_irq_t* input;
  uint8_t* bytes;
  size_t count;
  bool full;
} Inlet;

typedef struct {
  uint32_t id;
  avr_t* chip;
  bool on;
  Time boots_at;
  // The chip's cycle count and the simulated time when it last booted.
  uint64_t first_cycle;
  Time booted;
  uint8_t leds;
  Inlet inlets[BOARD_UARTS];
  uint8_t serial[512];
  size_t serial_length;
  uint8_t frame[512];
  size_t frame_length;
  Time frame_began;
  bool* missing_frame;
  uint8_t probed[6];
  size_t probed_length;
  uint8_t sampling;
  uint64_t task_began;
  uint64_t longest_task;
  uint16_t lowest_stack;
} Mote;

extern Mote* motes;

// Brings the simulated clock up to the mote's, before something that it did is reported.
void catch_up(const Mote* mote);

// peripherals.c
void peripherals_attach(Mote* mote);
void inlet_add(Inlet* inlet, uint8_t byte);

#endif
