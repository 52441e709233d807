// The clock and the pins of each board. The emulator reads this too, so it holds only macros.
#ifndef AVR_BOARD_H
#define AVR_BOARD_H

#if defined(__AVR_ATmega128__)
// A mica2. Its LEDs light when their pins are low. The link's driver enable is PW7.
#define BOARD_CHIP "atmega128"
#define BOARD_HZ 7372800ul
#define BOARD_UARTS 2
#define BOARD_LED_PORT A
#define BOARD_RED 2
#define BOARD_GREEN 1
#define BOARD_YELLOW 0
#define BOARD_LEDS_INVERTED 1
#define BOARD_SOUNDER_PORT C
#define BOARD_SOUNDER 2
#define BOARD_DRIVER_PORT C
#define BOARD_DRIVER 7
#define BOARD_PROBE 0x42  // OCDR

#elif defined(__AVR_ATmega2560__)
// An Arduino Mega: LEDs on D13, D12 and D11, the sounder on D10, the driver enable on D22.
#define BOARD_CHIP "atmega2560"
#define BOARD_HZ 16000000ul
#define BOARD_UARTS 2
#define BOARD_LED_PORT B
#define BOARD_RED 7
#define BOARD_GREEN 6
#define BOARD_YELLOW 5
#define BOARD_LEDS_INVERTED 0
#define BOARD_SOUNDER_PORT B
#define BOARD_SOUNDER 4
#define BOARD_DRIVER_PORT A
#define BOARD_DRIVER 0
#define BOARD_PROBE 0x3E  // GPIOR0

#elif defined(__AVR_ATmega328P__)
// An Arduino Uno: LEDs on D13, D12 and D11, the sounder on D10.
#define BOARD_CHIP "atmega328p"
#define BOARD_HZ 16000000ul
#define BOARD_UARTS 1
#define BOARD_LED_PORT B
#define BOARD_RED 5
#define BOARD_GREEN 4
#define BOARD_YELLOW 3
#define BOARD_LEDS_INVERTED 0
#define BOARD_SOUNDER_PORT B
#define BOARD_SOUNDER 2
#define BOARD_PROBE 0x3E  // GPIOR0
#endif

#define BOARD_JOIN_NOW(one, other) one##other
#define BOARD_JOIN(one, other) BOARD_JOIN_NOW(one, other)
#define BOARD_LED_MASK (1 << BOARD_RED | 1 << BOARD_GREEN | 1 << BOARD_YELLOW)

// Bytes written to the probe, a register with no effect, tell an emulator what pins cannot.
#define PROBE_TASK 1
#define PROBE_IDLE 2
#define PROBE_INSTALLED 3  // then the capsule and four bytes of version
#define PROBE_SAMPLE 4     // then the reading's type
#define PROBE_NUMBER 5     // then two bytes

// A frame on the broadcast link: | destination:16 | source:16 | type | payload ... |
#define LINK_TYPE_AT 4
#define LINK_HEADER 5

#endif
