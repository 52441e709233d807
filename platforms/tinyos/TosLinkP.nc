#include "Mate.h"

/**
 * A MateLink over an active-message layer. It sends through that layer's queue, as AMSenderC does, so
 * that other senders such as Deluge get their turns.
 */
generic module TosLinkP(bool toHost) {
  provides interface MateLink as Link;
  uses {
    interface Boot;
    interface SplitControl as Control;
    interface Send as Queue;
    interface Receive[am_id_t am];
    interface Packet;
    interface AMPacket;
    interface LowPowerListening;
    interface Timer<TMilli> as Retry;
  }
}
implementation {
  enum { RETRY_TICKS = 16, TRIES = 16 };

  message_t outgoing;
  uint8_t outgoingLength;
  uint8_t triesLeft;
  bool waiting;
  bool on;

  // EALREADY says that the link is on, and no startDone() follows. After SUCCESS, one does.
  void switchOn() {
    error_t result = call Control.start();
    on = result == EALREADY;
    if (!on && result != SUCCESS) {
      call Retry.startOneShot(RETRY_TICKS);
    }
  }

  event void Boot.booted() {
    call LowPowerListening.setLocalWakeupInterval(MATE_LOW_POWER_LISTENING);
    switchOn();
  }

  event void Control.startDone(error_t result) {
    on = result == SUCCESS || result == EALREADY;
    if (!on) {
      call Retry.startOneShot(RETRY_TICKS);
    }
  }

  // The component that turned it off will turn it on again. Until then, packets are given up.
  event void Control.stopDone(error_t result) {}

  void waitToRetry() {
    waiting = TRUE;
    call Retry.startOneShot(RETRY_TICKS);
  }

  // A send that is refused has no sendDone(), and the buffer is still ours.
  void attempt() {
    if (!on || call Queue.send(&outgoing, outgoingLength) != SUCCESS) {
      waitToRetry();
    }
  }

  event void Retry.fired() {
    bool due = waiting;
    waiting = FALSE;
    if (!on) {
      switchOn();
    }
    if (due && --triesLeft == 0) {
      signal Link.sendDone();
    } else if (due) {
      attempt();
    }
  }

  command void* Link.payload() { return call Packet.getPayload(&outgoing, MATE_PAYLOAD_LENGTH); }

  command void Link.send(uint16_t destination, uint8_t am, uint8_t length) {
    call AMPacket.setDestination(&outgoing, toHost ? MATE_UART_ADDRESS : destination);
    call AMPacket.setSource(&outgoing, TOS_NODE_ID);
    call AMPacket.setType(&outgoing, am);
    call LowPowerListening.setRemoteWakeupInterval(&outgoing, MATE_LOW_POWER_LISTENING);
    outgoingLength = length;
    triesLeft = TRIES;
    attempt();
  }

  // These two say that the packet never left. After any other result it may have, and goes only once.
  event void Queue.sendDone(message_t* message, error_t result) {
    if (result == EBUSY || result == ERETRY) {
      waitToRetry();
    } else {
      signal Link.sendDone();
    }
  }

  // The VM is done with a payload when the event returns, so the buffer goes straight back. The serial
  // layer passes up every packet, whatever its address.
  event message_t* Receive.receive[am_id_t am](message_t* message, void* payload, uint8_t length) {
    am_addr_t destination = call AMPacket.destination(message);
    if (destination == AM_BROADCAST_ADDR || destination == TOS_NODE_ID) {
      signal Link.receive(toHost ? MATE_FROM_HOST : call AMPacket.source(message), am, payload, length);
    }
    return message;
  }

  default command void LowPowerListening.setLocalWakeupInterval(uint16_t ms) {}
  default command void LowPowerListening.setRemoteWakeupInterval(message_t* message, uint16_t ms) {}
}
