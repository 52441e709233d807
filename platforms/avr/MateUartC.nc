#include "Mate.h"

/** Port 0 goes to the PC. Port 1, where there is one, is the broadcast link. */
module MateUartC {
  provides {
    interface Init;
    interface MateUart as Uart[uint8_t port];
  }
}
implementation {
#ifndef USART0_RX_vect
#define USART0_RX_vect USART_RX_vect
#define USART0_UDRE_vect USART_UDRE_vect
#endif
#define UART_DIVISOR(baud) ((BOARD_HZ + 4ul * (baud)) / (8ul * (baud)) - 1)

  // The bits lie at the same places in both ports' registers.
  enum { ON = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0) };

  command error_t Init.init() {
    UCSR0A = _BV(U2X0);
    UBRR0H = 0;
    UBRR0L = UART_DIVISOR(57600ul);
    UCSR0B = ON;
#if BOARD_UARTS > 1
    UCSR1A = _BV(U2X1);
    UBRR1H = UART_DIVISOR(MATE_RADIO_BAUD) >> 8;
    UBRR1L = (uint8_t)UART_DIVISOR(MATE_RADIO_BAUD);
    UCSR1B = ON;
    AVR_DIRECTION(BOARD_DRIVER_PORT) |= _BV(BOARD_DRIVER);
#endif
    return SUCCESS;
  }

  command void Uart.startSending[uint8_t port]() {
#if BOARD_UARTS > 1
    if (port == 1) {
      atomic {
        AVR_PORT(BOARD_DRIVER_PORT) |= _BV(BOARD_DRIVER);
        UCSR1B = ON | _BV(UDRIE1);
      }
      return;
    }
#endif
    UCSR0B = ON | _BV(UDRIE0);
  }

  AVR_INTERRUPT(USART0_RX_vect) { signal Uart.received[0](UDR0); }

  AVR_INTERRUPT(USART0_UDRE_vect) {
    int16_t byte = signal Uart.nextByte[0]();
    if (byte < 0) {
      UCSR0B = ON;
    } else {
      UDR0 = byte;
    }
  }

#if BOARD_UARTS > 1
  AVR_INTERRUPT(USART1_RX_vect) { signal Uart.received[1](UDR1); }

  AVR_INTERRUPT(USART1_UDRE_vect) {
    int16_t byte = signal Uart.nextByte[1]();
    if (byte < 0) {
      UCSR1B = ON | _BV(TXCIE1);
    } else {
      UDR1 = byte;
      UCSR1A = _BV(U2X1) | _BV(TXC1);
    }
  }

  // An RS-485 driver lets go of the bus once the last bit is out.
  AVR_INTERRUPT(USART1_TX_vect) { AVR_PORT(BOARD_DRIVER_PORT) &= ~_BV(BOARD_DRIVER); }
#endif
}
