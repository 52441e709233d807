// The part of a simulator that does not depend on how a mote's code is run.
#ifndef SIM_KERNEL_H
#define SIM_KERNEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Simulated time, in microseconds.
typedef uint64_t Time;
#define SECOND ((Time)1000000)

extern Time now;
extern uint32_t mote_count;
extern bool trace_radio;
extern bool trace_debug;

// Summed over all motes. The times are how long they were on, computing and sending.
typedef struct {
  Time powered;
  Time computing;
  Time sending;
  uint64_t packets[256];
} Totals;

extern Totals totals;

// control.c
void report_power(uint32_t mote, bool on);
void report_packet(uint32_t mote, uint8_t am, size_t length, Time duration);
void* allocate(void* old, size_t count, size_t size);
void report(uint32_t mote, const char* kind, const char* format, ...)
    __attribute__((format(printf, 3, 4)));
void report_serial(uint32_t mote, const uint8_t* bytes, size_t length);
bool should_pause(void);

// random.c
void random_seed(uint64_t seed);
uint32_t random_below(uint32_t limit);

// topology.c
void topology_create(void);
void topology_mesh(void);
void topology_set_loss(double loss);
void topology_link(uint32_t from, uint32_t to, double loss);
void topology_cut(uint32_t from, uint32_t to);
uint32_t topology_degree(uint32_t mote);
// The hearer of a mote's nth link, or NO_MOTE while that link is cut.
uint32_t topology_hearer(uint32_t mote, uint32_t nth);
bool topology_loses(uint32_t mote, uint32_t nth);
#define NO_MOTE UINT32_MAX

// sensors.c
void sensors_set(uint32_t mote, uint8_t type, uint16_t* trace, size_t length);
uint16_t sensors_next(uint32_t mote, uint8_t type);

// terminal.c
const char* terminal_open(void);
size_t terminal_read(uint8_t* bytes, size_t room);
void terminal_write(const uint8_t* bytes, size_t length);

// The motes, whether native or emulated.
typedef struct {
  uint32_t bits_per_second;
  uint32_t overhead_bytes;
  uint32_t first_backoff_us;
  uint32_t busy_backoff_us;
  uint32_t turnaround_us;
} RadioModel;

extern RadioModel radio_model;

void motes_create(int argc, char** argv);
void motes_boot(uint32_t mote, Time when);
void motes_kill(uint32_t mote);
// Hands the mote a packet as if its radio had heard it.
void motes_radio_in(uint32_t mote, uint16_t source, uint8_t am, const uint8_t* bytes, size_t length);
void motes_input_changed(uint32_t mote, uint8_t input, uint16_t before, uint16_t after);
void motes_serial_in(uint32_t mote, const uint8_t* bytes, size_t length);
// Advances `now` to the deadline, or less far if should_pause() says so.
void motes_run(Time deadline);
// The running mote's cycle count, where there is one.
uint64_t motes_cycle(uint32_t mote);

// What a mote has used since the start. A figure that is not measured is 0.
typedef struct {
  uint64_t longest_task_cycles;
  uint64_t stack_bytes;
} Usage;

Usage motes_usage(uint32_t mote);

#endif
