// What the simulator gives the VM besides components.
#ifndef MATE_PLATFORM_H
#define MATE_PLATFORM_H

#include "kernel/services.h"

enum { MATE_UART_COUNT = 1 };

// The kernel never interrupts a task, so nothing needs masking.
typedef uint8_t __nesc_atomic_t;
inline __nesc_atomic_t __nesc_atomic_start() @spontaneous() { return 0; }
inline void __nesc_atomic_end(__nesc_atomic_t state) @spontaneous() {}

#define dbg(channel, ...) sim_debug(__VA_ARGS__)
#define dbg_clear(channel, ...) sim_debug(__VA_ARGS__)

#define MATE_IN_FLASH
#define mateFlashByte(address) (*(address))

#define mateShowLeds sim_show_leds
#define mateSeed sim_seed
#define mateProbeInstalled sim_installed
#define mateProbeWork sim_work

#endif
