// Takes commands on standard input and reports events on standard output, one to a line.
//
//   seed N | motes N | mesh | loss P | link FROM TO LOSS | cut FROM TO | trace RADIO DEBUG
//   radio BITS_PER_SECOND OVERHEAD FIRST_BACKOFF BUSY_BACKOFF TURNAROUND
//   sensor MOTE TYPE VALUE... | boot MOTE TIME | kill MOTE | serial MOTE HEX | terminal
//   air MOTE SOURCE AM HEX     a packet that no mote sent; a dash stands for no bytes
//   watch MOTE         chooses the mote whose serial port pauses a run
//   totals             answers "totals", the fields of Totals less the packets, mote 0's cycle,
//                      and then each type of packet with its count
//   usage MOTE         answers "usage" and the fields of a Usage
//   run TIME PAUSE     runs until TIME or, if PAUSE is 1, until that mote writes; answers "at TIME"
//
// An event is: KIND TIME MOTE CYCLE DETAILS...
#define _GNU_SOURCE
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "kernel.h"

Time now;
uint32_t mote_count;
bool trace_radio;
bool trace_debug;
RadioModel radio_model;

Totals totals;

static uint32_t watched;
static uint32_t motes_on;
static Time counted_until;
static bool pause_on_serial;
static bool paused;

void* allocate(void* old, size_t count, size_t size) {
  void* memory = old == NULL ? calloc(count + 1, size) : realloc(old, (count + 1) * size);
  if (memory == NULL) {
    fputs("the simulator is out of memory\n", stderr);
    exit(EXIT_FAILURE);
  }
  return memory;
}

static void begin_report(uint32_t mote, const char* kind) {
  printf("%s %" PRIu64 " %" PRIu32 " %" PRIu64 " ", kind, now, mote, motes_cycle(mote));
}

void report(uint32_t mote, const char* kind, const char* format, ...) {
  va_list details;
  begin_report(mote, kind);
  va_start(details, format);
  vprintf(format, details);
  va_end(details);
  putchar('\n');
}

void report_serial(uint32_t mote, const uint8_t* bytes, size_t length) {
  static const char digits[] = "0123456789abcdef";
  begin_report(mote, "serial");
  for (size_t i = 0; i < length; i++) {
    putchar_unlocked(digits[bytes[i] >> 4]);
    putchar_unlocked(digits[bytes[i] & 15]);
  }
  putchar('\n');
  if (mote == 0) {
    terminal_write(bytes, length);
  }
  paused |= pause_on_serial && mote == watched;
}

static void count_power(void) {
  totals.powered += (now - counted_until) * motes_on;
  counted_until = now;
}

void report_power(uint32_t mote, bool on) {
  count_power();
  motes_on += on ? 1 : -1;
  report(mote, "power", "%d", on);
}

void report_packet(uint32_t mote, uint8_t am, size_t length, Time duration) {
  totals.packets[am]++;
  totals.sending += duration;
  if (trace_radio) {
    report(mote, "radio", "%u %zu", am, length);
  }
}

bool should_pause(void) { return paused; }

static char* word(void) {
  char* next = strtok(NULL, " \n");
  if (next == NULL) {
    fputs("a simulator command lacks an argument\n", stderr);
    exit(EXIT_FAILURE);
  }
  return next;
}

static uint64_t number(void) { return strtoull(word(), NULL, 10); }

static void command_run(void) {
  Time deadline = number();
  uint8_t typed[1024];
  size_t length = terminal_read(typed, sizeof typed);
  if (length != 0) {
    motes_serial_in(0, typed, length);
  }
  pause_on_serial = number();
  paused = false;
  motes_run(deadline);
  printf("at %" PRIu64 "\n", now);
  fflush(stdout);
}

static void command_totals(void) {
  count_power();
  printf("totals %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64, totals.powered, totals.computing,
         totals.sending, motes_cycle(0));
  for (int am = 0; am < 256; am++) {
    if (totals.packets[am] != 0) {
      printf(" %d %" PRIu64, am, totals.packets[am]);
    }
  }
  putchar('\n');
  fflush(stdout);
}

static void command_bytes(bool by_air) {
  uint32_t mote = number();
  uint16_t source = by_air ? number() : 0;
  uint8_t am = by_air ? number() : 0;
  char* hex = word();
  size_t length = strlen(hex) / 2;
  uint8_t* bytes = allocate(NULL, length, 1);
  for (size_t i = 0; i < length; i++) {
    char pair[] = {hex[2 * i], hex[2 * i + 1], 0};
    bytes[i] = strtoul(pair, NULL, 16);
  }
  if (by_air) {
    motes_radio_in(mote, source, am, bytes, length);
  } else {
    motes_serial_in(mote, bytes, length);
  }
  free(bytes);
}

static void command_sensor(size_t line_length) {
  uint32_t mote = number();
  uint8_t type = number();
  uint16_t* trace = allocate(NULL, line_length / 2, sizeof *trace);
  size_t length = 0;
  for (char* value; (value = strtok(NULL, " \n")) != NULL;) {
    trace[length++] = strtol(value, NULL, 10);
  }
  sensors_set(mote, type, trace, length);
}

static void command_link(bool cut) {
  uint32_t from = number();
  uint32_t to = number();
  if (cut) {
    topology_cut(from, to);
  } else {
    topology_link(from, to, strtod(word(), NULL));
  }
}

static void command_radio(void) {
  radio_model.bits_per_second = number();
  radio_model.overhead_bytes = number();
  radio_model.first_backoff_us = number();
  radio_model.busy_backoff_us = number();
  radio_model.turnaround_us = number();
}

static bool obey(const char* name, size_t line_length, int argc, char** argv) {
  if (strcmp(name, "run") == 0) {
    command_run();
  } else if (strcmp(name, "serial") == 0 || strcmp(name, "air") == 0) {
    command_bytes(name[0] == 'a');
  } else if (strcmp(name, "watch") == 0) {
    watched = number();
  } else if (strcmp(name, "totals") == 0) {
    command_totals();
  } else if (strcmp(name, "seed") == 0) {
    random_seed(number());
  } else if (strcmp(name, "motes") == 0) {
    mote_count = number();
    topology_create();
    motes_create(argc, argv);
  } else if (strcmp(name, "mesh") == 0) {
    topology_mesh();
  } else if (strcmp(name, "loss") == 0) {
    topology_set_loss(strtod(word(), NULL));
  } else if (strcmp(name, "link") == 0 || strcmp(name, "cut") == 0) {
    command_link(name[0] == 'c');
  } else if (strcmp(name, "radio") == 0) {
    command_radio();
  } else if (strcmp(name, "trace") == 0) {
    trace_radio = number();
    trace_debug = number();
  } else if (strcmp(name, "sensor") == 0) {
    command_sensor(line_length);
  } else if (strcmp(name, "boot") == 0) {
    uint32_t mote = number();
    motes_boot(mote, number());
  } else if (strcmp(name, "kill") == 0) {
    motes_kill(number());
  } else if (strcmp(name, "usage") == 0) {
    Usage usage = motes_usage(number());
    printf("usage %" PRIu64 " %" PRIu64 "\n", usage.longest_task_cycles, usage.stack_bytes);
    fflush(stdout);
  } else if (strcmp(name, "terminal") == 0) {
    printf("terminal %s\n", terminal_open());
    fflush(stdout);
  } else {
    return false;
  }
  return true;
}

int main(int argc, char** argv) {
  char* line = NULL;
  size_t capacity = 0;
  static char events[1 << 16];
  setvbuf(stdout, events, _IOFBF, sizeof events);
  for (ssize_t length; (length = getline(&line, &capacity, stdin)) > 0;) {
    const char* name = strtok(line, " \n");
    if (name == NULL || !obey(name, length, argc, argv)) {
      fputs("This is a simulator for `mate run` and `mate sim` to drive.\n", stderr);
      return EXIT_FAILURE;
    }
  }
  free(line);
  return EXIT_SUCCESS;
}
