#include "Mate.h"
#include "MateCrc.h"

/** | FLAG | body ... | crc low | crc high | FLAG |, with FLAG and ESCAPE escaped in between. */
module FramerP {
  provides interface MateFrames as Frames[uint8_t port];
  uses interface MateUart as Uart[uint8_t port];
}
implementation {
  enum { CRC_SIZE = 2, LONGEST = 7 + MATE_PAYLOAD_LENGTH + CRC_SIZE, SPOILT = 0xFF };
  enum { IDLE, OPENING, BODY, ESCAPED, CLOSED, DONE };

  // A frame that starts before a task has read the last one is lost. Senders leave a gap: the host
  // waits for its acknowledgement, and a mote backs off.
  typedef struct {
    const uint8_t* next;
    uint8_t left;
    uint8_t sendState;
    uint8_t filled;
    uint8_t unescape;
    uint8_t ready;
    bool heard;
    uint8_t inbox[LONGEST];
  } Port;

  // Each field belongs to either the interrupt or the task, as sendState and ready say.
  norace Port ports[MATE_UART_COUNT];

  task void report() {
    uint8_t id;
    for (id = 0; id < MATE_UART_COUNT; id++) {
      Port* port = &ports[id];
      uint8_t length;
      atomic length = port->ready;
      if (length != 0) {
        uint8_t* body = port->inbox;
        length -= CRC_SIZE;
        if (mateCrc(0, body, length) == (body[length] | (uint16_t)body[length + 1] << 8)) {
          signal Frames.received[id](body, length);
        }
        atomic port->ready = 0;
      }
      if (port->sendState == DONE) {
        port->sendState = IDLE;
        signal Frames.sent[id]();
      }
    }
  }

  async event void Uart.received[uint8_t id](uint8_t byte) {
    Port* port = &ports[id];
    port->heard = TRUE;
    if (byte == MATE_FRAME_FLAG) {
      if (port->filled > CRC_SIZE && port->filled != SPOILT) {
        port->ready = port->filled;
        post report();
      }
      port->filled = 0;
      port->unescape = 0;
    } else if (byte == MATE_FRAME_ESCAPE) {
      port->unescape = MATE_FRAME_ESCAPE_MASK;
    } else if (port->filled < LONGEST && port->ready == 0) {
      port->inbox[port->filled++] = byte ^ port->unescape;
      port->unescape = 0;
    } else {
      port->filled = SPOILT;
    }
  }

  command bool Frames.heardAnything[uint8_t id]() {
    bool heard = ports[id].heard;
    ports[id].heard = FALSE;
    return heard;
  }

  command void Frames.send[uint8_t id](uint8_t* body, uint8_t length) {
    Port* port = &ports[id];
    uint16_t crc = mateCrc(0, body, length);
    body[length] = crc;
    body[length + 1] = crc >> 8;
    port->next = body;
    port->left = length + CRC_SIZE;
    atomic port->sendState = OPENING;
    call Uart.startSending[id]();
  }

  async event int16_t Uart.nextByte[uint8_t id]() {
    Port* port = &ports[id];
    uint8_t state = port->sendState;
    uint8_t byte;
    if (state == CLOSED) {
      port->sendState = DONE;
      post report();
      return -1;
    }
    if (state == OPENING || port->left == 0) {
      port->sendState = state == OPENING ? BODY : CLOSED;
      return MATE_FRAME_FLAG;
    }
    byte = *port->next;
    if (state == ESCAPED) {
      byte ^= MATE_FRAME_ESCAPE_MASK;
    } else if (byte == MATE_FRAME_FLAG || byte == MATE_FRAME_ESCAPE) {
      port->sendState = ESCAPED;
      return MATE_FRAME_ESCAPE;
    }
    port->sendState = BODY;
    port->next++;
    port->left--;
    return byte;
  }

  default event void Frames.sent[uint8_t id]() {}
  default event void Frames.received[uint8_t id](uint8_t* body, uint8_t length) {}
}
