// What is wired to a chip: the PC, the shared link, LEDs, sensors and the probe.
#include <simavr/avr_adc.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_io.h>
#include <string.h>

#include "emulator.h"

enum { FLAG = 0x7E, ESCAPE = 0x7D, ESCAPE_MASK = 0x20, CRC_SIZE = 2, FULL_SCALE = 1023 };

#define LETTER_NOW(name) (#name[0])
#define LETTER(name) LETTER_NOW(name)
#define HOOK(name) \
  static void name(avr_irq_t* irq __attribute__((unused)), \
                   uint32_t value __attribute__((unused)), void* owner)

static void feed(Inlet* inlet) {
  size_t fed = 0;
  while (fed < inlet->count && !inlet->full) {
    avr_raise_irq(inlet->input, inlet->bytes[fed++]);
  }
  inlet->count -= fed;
  memmove(inlet->bytes, inlet->bytes + fed, inlet->count);
}

void inlet_add(Inlet* inlet, uint8_t byte) {
  inlet->bytes = allocate(inlet->bytes, inlet->count + 1, 1);
  inlet->bytes[inlet->count++] = byte;
  feed(inlet);
}

HOOK(on_room) {
  ((Inlet*)owner)->full = false;
  feed(owner);
}

HOOK(on_full) { ((Inlet*)owner)->full = true; }

HOOK(on_serial) {
  Mote* mote = owner;
  mote->serial[mote->serial_length++] = value;
  if ((value == FLAG && mote->serial_length > 1) || mote->serial_length == sizeof mote->serial) {
    catch_up(mote);
    report_serial(mote->id, mote->serial, mote->serial_length);
    mote->serial_length = 0;
  }
}

#if BOARD_UARTS > 1
static void trace_frame(Mote* mote) {
  size_t length = 0;
  for (size_t i = 1; i + 1 < mote->frame_length; i++) {
    mote->frame[length++] = mote->frame[i] == ESCAPE ? mote->frame[++i] ^ ESCAPE_MASK : mote->frame[i];
  }
  catch_up(mote);
  report_packet(mote->id, mote->frame[LINK_TYPE_AT], length - LINK_HEADER - CRC_SIZE,
                now - mote->frame_began);
}

// Two motes that send at once mix their bytes at a common neighbour, which spoils both frames.
HOOK(on_link) {
  Mote* mote = owner;
  uint32_t degree = topology_degree(mote->id);
  if (mote->frame_length == 0) {
    mote->frame_began = now;
    mote->missing_frame = allocate(mote->missing_frame, mote_count, sizeof(bool));
    for (uint32_t nth = 0; nth < degree; nth++) {
      mote->missing_frame[nth] = topology_loses(mote->id, nth);
    }
  }
  for (uint32_t nth = 0; nth < degree; nth++) {
    uint32_t hearer = topology_hearer(mote->id, nth);
    if (hearer != NO_MOTE && motes[hearer].on && !mote->missing_frame[nth]) {
      inlet_add(&motes[hearer].inlets[1], value);
    }
  }
  mote->frame[mote->frame_length++ % sizeof mote->frame] = value;
  if (value == FLAG && mote->frame_length > 1) {
    trace_frame(mote);
    mote->frame_length = 0;
  }
}
#endif

HOOK(on_led_port) {
  Mote* mote = owner;
  uint32_t high = BOARD_LEDS_INVERTED ? ~value : value;
  uint8_t lit = (high >> BOARD_RED & 1) | (high >> BOARD_GREEN & 1) << 1 | (high >> BOARD_YELLOW & 1) << 2;
  if (lit != mote->leds) {
    mote->leds = lit;
    catch_up(mote);
    report(mote->id, "led", "%u", lit);
  }
}

HOOK(on_conversion) {
  Mote* mote = owner;
  union {
    avr_adc_mux_t mux;
    uint32_t bits;
  } selected = {.bits = value};
  uint16_t reading = sensors_next(mote->id, mote->sampling);
  avr_raise_irq(avr_io_getirq(mote->chip, AVR_IOCTL_ADC_GETIRQ, selected.mux.src),
                (reading > FULL_SCALE ? FULL_SCALE : reading) * (mote->chip->aref / FULL_SCALE));
}

static void end_task(Mote* mote) {
  if (mote->task_began != 0) {
    totals.computing += (mote->chip->cycle - mote->task_began) * SECOND / BOARD_HZ;
  }
  if (mote->task_began != 0 && mote->chip->cycle - mote->task_began > mote->longest_task) {
    mote->longest_task = mote->chip->cycle - mote->task_began;
  }
}

static void on_probe(avr_t* chip, avr_io_addr_t address, uint8_t byte, void* owner) {
  Mote* mote = owner;
  const uint8_t* said = mote->probed;
  (void)address;
  mote->probed[mote->probed_length++] = byte;
  if (mote->probed_length < (said[0] == PROBE_INSTALLED ? 6u : said[0] == PROBE_NUMBER ? 3u : said[0] == PROBE_SAMPLE ? 2u : 1u)) {
    return;
  }
  mote->probed_length = 0;
  if (said[0] == PROBE_TASK || said[0] == PROBE_IDLE) {
    end_task(mote);
    mote->task_began = said[0] == PROBE_TASK ? chip->cycle : 0;
  } else if (said[0] == PROBE_SAMPLE) {
    mote->sampling = said[1];
  } else if (said[0] == PROBE_NUMBER) {
    catch_up(mote);
    report(mote->id, "debug", "%d", (int16_t)(said[1] | said[2] << 8));
  } else if (said[0] == PROBE_INSTALLED) {
    catch_up(mote);
    report(mote->id, "installed", "%u %u", said[1], said[2] | said[3] << 8 | said[4] << 16 | (uint32_t)said[5] << 24);
  }
}

static void hook(Mote* mote, uint32_t device, int line, avr_irq_notify_t handler, void* owner) {
  avr_irq_register_notify(avr_io_getirq(mote->chip, device, line), handler, owner);
}

static void attach_uart(Mote* mote, int port, avr_irq_notify_t on_output) {
  uint32_t device = AVR_IOCTL_UART_GETIRQ('0' + port);
  uint32_t no_flags = 0;
  avr_ioctl(mote->chip, AVR_IOCTL_UART_SET_FLAGS('0' + port), &no_flags);
  mote->inlets[port].input = avr_io_getirq(mote->chip, device, UART_IRQ_INPUT);
  hook(mote, device, UART_IRQ_OUTPUT, on_output, mote);
  hook(mote, device, UART_IRQ_OUT_XON, on_room, &mote->inlets[port]);
  hook(mote, device, UART_IRQ_OUT_XOFF, on_full, &mote->inlets[port]);
}

void peripherals_attach(Mote* mote) {
  attach_uart(mote, 0, on_serial);
#if BOARD_UARTS > 1
  attach_uart(mote, 1, on_link);
#endif
  hook(mote, AVR_IOCTL_IOPORT_GETIRQ(LETTER(BOARD_LED_PORT)), IOPORT_IRQ_REG_PORT, on_led_port, mote);
  hook(mote, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_OUT_TRIGGER, on_conversion, mote);
  avr_register_io_write(mote->chip, BOARD_PROBE, on_probe, mote);
}
