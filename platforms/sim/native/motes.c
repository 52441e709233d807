// Runs many motes on one copy of the firmware, by swapping its variables.
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "native.h"
#include "services.h"

// Times are those of an ATmega128 at 7.37 MHz, roughly.
enum {
  TASK_US = 30,
  BUDGET_UNIT_US = 2,
  BURST_US = 500,
  SAMPLE_US = 250,
  SERIAL_BYTE_US = 174,
  TICKS_PER_SECOND = 1024,
};

typedef struct {
  uint8_t* state;
  bool on;
  bool busy;
  uint8_t leds;
  Time booted;
  Time alarm;
  Time serial_free;
  uint16_t frame_length;
  uint8_t frame[SIM_LONGEST_FRAME];
} Mote;

extern uint8_t __start_mote_state[];
extern uint8_t __stop_mote_state[];

uint32_t running = NO_MOTE;
static Mote* motes;
static uint8_t* fresh_state;
static uint32_t spent_us;

// AddressSanitizer would take a memcpy across the firmware's red zones for an overflow.
static void copy_state(uint8_t* to, const uint8_t* from) {
  size_t size = __stop_mote_state - __start_mote_state;
#if defined(__SANITIZE_ADDRESS__) && defined(__x86_64__)
  __asm__ volatile("rep movsb" : "+D"(to), "+S"(from), "+c"(size) : : "memory");
#else
  memcpy(to, from, size);
#endif
}

void motes_create(int argc, char** argv) {
  size_t size = __stop_mote_state - __start_mote_state;
  (void)argc;
  (void)argv;
  fresh_state = allocate(NULL, size, 1);
  copy_state(fresh_state, __start_mote_state);
  motes = allocate(NULL, mote_count, sizeof *motes);
  for (uint32_t mote = 0; mote < mote_count; mote++) {
    motes[mote].state = allocate(NULL, size, 1);
  }
  events_create();
  radio_create();
}

bool mote_is_on(uint32_t mote) { return motes[mote].on; }

void mote_enter(uint32_t mote) {
  if (mote != running) {
    if (running != NO_MOTE) {
      copy_state(motes[running].state, __start_mote_state);
    }
    copy_state(__start_mote_state, motes[mote].state);
    running = mote;
  }
}

static void continue_tasks(uint32_t mote, uint32_t unused) {
  (void)unused;
  motes[mote].busy = false;
  mote_enter(mote);
  mote_leave();
}

// A short burst of tasks takes no time. A long one makes the mote wait for the time that it took.
void mote_leave(void) {
  spent_us = 0;
  while (!motes[running].busy && mote_run_task()) {
    spent_us += TASK_US;
    if (spent_us >= BURST_US) {
      motes[running].busy = true;
      events_add(now + spent_us, continue_tasks, running, 0);
    }
  }
  totals.computing += spent_us;
}

void sim_work(int16_t budget_units) { spent_us += budget_units * BUDGET_UNIT_US; }

static void show_leds(uint32_t mote, uint8_t lit) {
  if (lit != motes[mote].leds) {
    motes[mote].leds = lit;
    report(mote, "led", "%u", lit);
  }
}

void sim_show_leds(uint8_t lit) { show_leds(running, lit); }

void motes_kill(uint32_t mote) {
  events_forget(mote);
  radio_switch_off(mote);
  show_leds(mote, 0);
  if (motes[mote].on) {
    report_power(mote, false);
  }
  motes[mote] = (Mote){.state = motes[mote].state};
}

static void boot(uint32_t mote, uint32_t unused) {
  (void)unused;
  motes_kill(mote);
  motes[mote].on = true;
  motes[mote].booted = now;
  report_power(mote, true);
  mote_enter(mote);
  copy_state(__start_mote_state, fresh_state);
  mote_boot(mote);
  mote_leave();
}

void motes_boot(uint32_t mote, Time when) {
  if (when <= now) {
    boot(mote, 0);
  } else {
    events_add(when, boot, mote, 0);
  }
}

void motes_run(Time deadline) {
  while (!should_pause()) {
    if (!events_run_next(deadline)) {
      now = deadline > now ? deadline : now;
      return;
    }
  }
}

uint64_t motes_cycle(uint32_t mote) {
  (void)mote;
  return 0;
}

Usage motes_usage(uint32_t mote) {
  (void)mote;
  return (Usage){0};
}

static uint64_t all_ticks(void) { return (now - motes[running].booted) * TICKS_PER_SECOND / SECOND; }

uint32_t sim_ticks(void) { return all_ticks(); }

// An event that no longer matches the mote's alarm was replaced by another.
static void ring(uint32_t mote, uint32_t unused) {
  (void)unused;
  if (motes[mote].alarm == now) {
    motes[mote].alarm = 0;
    mote_enter(mote);
    mote_alarm();
    mote_leave();
  }
}

void sim_set_alarm(uint32_t when) {
  Mote* mote = &motes[running];
  uint64_t ticks = all_ticks() + (uint32_t)(when - sim_ticks());
  Time due = mote->booted + (ticks * SECOND + TICKS_PER_SECOND - 1) / TICKS_PER_SECOND;
  if (due != mote->alarm) {
    mote->alarm = due;
    events_add(due, ring, running, 0);
  }
}

uint32_t sim_seed(void) { return random_below(UINT32_MAX); }

static void finish_sample(uint32_t mote, uint32_t type) {
  mote_enter(mote);
  mote_sampled(type, sensors_next(mote, type));
  mote_leave();
}

void sim_sample(uint8_t type) { events_add(now + SAMPLE_US, finish_sample, running, type); }

uint16_t sim_input(uint8_t input) { return sensors_next(running, input); }

void motes_input_changed(uint32_t mote, uint8_t input, uint16_t before, uint16_t after) {
  if (mote_input_changed != NULL && motes[mote].on) {
    mote_enter(mote);
    mote_input_changed(input, before, after);
    mote_leave();
  }
}

static void finish_frame(uint32_t mote, uint32_t unused) {
  (void)unused;
  report_serial(mote, motes[mote].frame, motes[mote].frame_length);
  mote_enter(mote);
  mote_serial_sent();
  mote_leave();
}

void sim_serial_send(const uint8_t* frame, uint16_t length) {
  memcpy(motes[running].frame, frame, length);
  motes[running].frame_length = length;
  events_add(now + (Time)length * SERIAL_BYTE_US, finish_frame, running, 0);
}

static void receive_byte(uint32_t mote, uint32_t byte) {
  if (motes[mote].on) {
    mote_enter(mote);
    mote_serial_receive(byte);
    mote_leave();
  }
}

void motes_serial_in(uint32_t mote, const uint8_t* bytes, size_t length) {
  Time* free_at = &motes[mote].serial_free;
  *free_at = *free_at > now ? *free_at : now;
  for (size_t i = 0; i < length; i++) {
    events_add(*free_at += SERIAL_BYTE_US, receive_byte, mote, bytes[i]);
  }
}

void sim_installed(uint8_t capsule, uint32_t version) {
  report(running, "installed", "%u %" PRIu32, capsule, version);
}

void sim_debug(const char* format, ...) {
  char text[256];
  va_list arguments;
  if (!trace_debug) {
    return;
  }
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  for (char* end; (end = strpbrk(text, "\r\n")) != NULL;) {
    *end = ' ';
  }
  report(running, "debug", "%s", text);
}
