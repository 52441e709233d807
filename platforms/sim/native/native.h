// Motes whose firmware was compiled for the host and linked into this program.
#ifndef SIM_NATIVE_H
#define SIM_NATIVE_H

#include "kernel.h"

typedef void (*Action)(uint32_t mote, uint32_t argument);

// events.c. Events at one time keep the order in which they were scheduled.
void events_add(Time when, Action action, uint32_t mote, uint32_t argument);
// Cancels the mote's pending events.
void events_forget(uint32_t mote);
// Runs the next event, unless it lies past the deadline.
bool events_run_next(Time deadline);
void events_create(void);

// motes.c
extern uint32_t running;
bool mote_is_on(uint32_t mote);
// Brackets a call into the firmware: the first swaps the mote in, the second runs its tasks.
void mote_enter(uint32_t mote);
void mote_leave(void);

// radio.c
void radio_create(void);
void radio_switch_off(uint32_t mote);

// The firmware. A VM that does not use a device lacks the weak function for it.
void mote_boot(uint16_t id);
uint8_t mote_run_task(void);
void mote_alarm(void);
void mote_serial_sent(void);
void mote_serial_receive(uint8_t byte);
void mote_radio_sent(void);
void mote_radio_receive(uint16_t source, uint8_t am, uint8_t* payload, uint8_t length);
void mote_radio_overheard(uint8_t am, uint8_t* payload, uint8_t length);
void mote_sampled(uint8_t type, uint16_t value) __attribute__((weak));
void mote_storage_written(void) __attribute__((weak));
void mote_input_changed(uint8_t input, uint16_t before, uint16_t after) __attribute__((weak));

#endif
