// Runs the chips side by side, in steps shorter than a byte on the link.
//
// The arguments are the image and the flash address of the mote's id.
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "emulator.h"

enum { STEP_US = 100, SUPPLY_MV = 1023 * 4 };
#define NEVER UINT64_MAX

Mote* motes;

static void skip_sleep(avr_t* chip, avr_cycle_count_t cycles) {
  (void)chip;
  (void)cycles;
}

static void log_nothing(avr_t* chip, const int level, const char* format, va_list arguments) {
  (void)chip;
  (void)level;
  (void)format;
  (void)arguments;
}

static void create(Mote* mote, elf_firmware_t* image, unsigned long id_address) {
  mote->chip = avr_make_mcu_by_name(BOARD_CHIP);
  avr_init(mote->chip);
  avr_load_firmware(mote->chip, image);
  mote->chip->frequency = BOARD_HZ;
  mote->chip->vcc = mote->chip->avcc = mote->chip->aref = SUPPLY_MV;
  mote->chip->sleep = skip_sleep;
  if (id_address != 0) {
    mote->chip->flash[id_address] = mote->id;
    mote->chip->flash[id_address + 1] = mote->id >> 8;
  }
  mote->boots_at = NEVER;
  mote->lowest_stack = mote->chip->ramend;
  peripherals_attach(mote);
}

void motes_create(int argc, char** argv) {
  static elf_firmware_t image;
  // simavr chatters on standard output while it loads, and that carries our events.
  int events = dup(STDOUT_FILENO);
  avr_global_logger_set(log_nothing);
  if (argc != 3 || freopen("/dev/null", "w", stdout) == NULL || elf_read_firmware(argv[1], &image) != 0) {
    fputs("the emulator cannot read its image\n", stderr);
    exit(EXIT_FAILURE);
  }
  motes = allocate(NULL, mote_count, sizeof *motes);
  for (uint32_t id = 0; id < mote_count; id++) {
    motes[id].id = id;
    create(&motes[id], &image, strtoul(argv[2], NULL, 10));
  }
  fflush(stdout);
  dup2(events, STDOUT_FILENO);
}

void motes_kill(uint32_t id) {
  Mote* mote = &motes[id];
  if (mote->on) {
    report_power(id, false);
  }
  mote->on = false;
  mote->boots_at = NEVER;
  if (mote->leds != 0) {
    mote->leds = 0;
    report(id, "led", "0");
  }
}

static void boot(Mote* mote) {
  motes_kill(mote->id);
  avr_reset(mote->chip);
  mote->on = true;
  report_power(mote->id, true);
  mote->booted = now;
  mote->first_cycle = mote->chip->cycle;
  mote->task_began = 0;
  mote->serial_length = mote->frame_length = mote->probed_length = 0;
  for (int port = 0; port < BOARD_UARTS; port++) {
    mote->inlets[port].count = 0;
    mote->inlets[port].full = true;
  }
}

void motes_boot(uint32_t id, Time when) {
  if (when <= now) {
    boot(&motes[id]);
  } else {
    motes[id].boots_at = when;
  }
}

uint64_t motes_cycle(uint32_t id) { return motes[id].chip->cycle; }

void catch_up(const Mote* mote) {
  Time its = mote->booted + (mote->chip->cycle - mote->first_cycle) * 625 / (BOARD_HZ / 1600);
  now = its > now ? its : now;
}

// Being due at the end of the step, this keeps a sleeping chip from running past it.
static avr_cycle_count_t end_step(avr_t* chip, avr_cycle_count_t when, void* unused) {
  (void)chip;
  (void)when;
  (void)unused;
  return 0;
}

static void run_until(Mote* mote, Time end) {
  avr_t* chip = mote->chip;
  uint64_t last = mote->first_cycle + (end - mote->booted) * (BOARD_HZ / 1600) / 625;
  if (last > chip->cycle) {
    avr_cycle_timer_register(chip, last - chip->cycle, end_step, NULL);
  }
  while (chip->cycle < last) {
    int state = avr_run(chip);
    uint16_t stack = chip->data[R_SPL] | chip->data[R_SPH] << 8;
    if (state == cpu_Crashed || state == cpu_Done) {
      fprintf(stderr, "mote %u crashed at address 0x%x\n", mote->id, chip->pc);
      exit(EXIT_FAILURE);
    }
    // The pointer is moved a byte at a time with interrupts off, so a leap then may not be real.
    if (stack < mote->lowest_stack && (chip->sreg[S_I] || mote->lowest_stack - stack < 8)) {
      mote->lowest_stack = stack;
    }
  }
}

void motes_run(Time deadline) {
  while (now < deadline && !should_pause()) {
    Time end = deadline - now < STEP_US ? deadline : now + STEP_US;
    for (uint32_t id = 0; id < mote_count; id++) {
      if (motes[id].boots_at <= now) {
        boot(&motes[id]);
      }
    }
    for (uint32_t id = 0; id < mote_count; id++) {
      if (motes[id].on) {
        run_until(&motes[id], end);
      }
    }
    now = end > now ? end : now;
  }
}

void motes_serial_in(uint32_t id, const uint8_t* bytes, size_t length) {
  for (size_t i = 0; i < length && motes[id].on; i++) {
    inlet_add(&motes[id].inlets[0], bytes[i]);
  }
}

// Only the native simulator takes made-up packets, and no chip has inputs that interrupt.
void motes_radio_in(uint32_t id, uint16_t source, uint8_t am, const uint8_t* bytes, size_t length) {
  (void)id, (void)source, (void)am, (void)bytes, (void)length;
  fputs("the emulator cannot make up packets\n", stderr);
  exit(EXIT_FAILURE);
}

void motes_input_changed(uint32_t id, uint8_t input, uint16_t before, uint16_t after) {
  (void)id, (void)input, (void)before, (void)after;
}

Usage motes_usage(uint32_t id) {
  return (Usage){
      .longest_task_cycles = motes[id].longest_task,
      .stack_bytes = motes[id].chip->ramend - motes[id].lowest_stack,
  };
}
