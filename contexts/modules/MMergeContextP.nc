#include "Mate.h"

module MMergeContextP {
  provides interface MateBytecode as MergeBuffer;
  uses {
    interface MateEvent as Event;
    interface MateHandlerStore as Store;
    interface MateRound as Round;
    interface MateIntercept as Intercept;
    interface MateReceiver as BarePackets;
    interface MateType as Type;
    interface MateStacks as Stacks;
    interface MateError as Error;
  }
}
implementation {
  MateDataBuffer received;

  // The available bytes are those from the structure's data on.
  uint8_t merge(MateNetworkStruct* buffer, uint8_t available) {
    if (!call Round.isMerging() || call Store.getCodeLength() <= 1) {
      return MATE_INTERCEPT_PASS;
    }
    if ((call Event.context())->state != MATE_STATE_HALT) {
      return MATE_INTERCEPT_LATER;
    }
    if (buffer->length > available || call Type.decode(&received, buffer, sizeof received) != SUCCESS) {
      return MATE_INTERCEPT_PASS;
    }
    call Event.fire();
    return MATE_INTERCEPT_TAKEN;
  }

  event uint8_t Intercept.arriving(void* payload, uint8_t length) {
    MateStructMsg* message = payload;
    if (length < sizeof(MateBufferPayload) || message->type != MATE_TYPE_BUFFER) {
      return MATE_INTERCEPT_PASS;
    }
    return merge(&message->data, length - offsetof(MateStructMsg, data.data));
  }

  // A buffer with no wrapper, behind a routing header, as a user's component may send it.
  event void BarePackets.receive(uint16_t source, void* payload, uint8_t length) {
    MateNetworkStruct wrapped;
    uint8_t available = length - sizeof(MateRoutingHeader);
    if (length >= sizeof(MateRoutingHeader) + 2 && available <= sizeof wrapped.data) {
      memcpy(wrapped.data, (uint8_t*)payload + sizeof(MateRoutingHeader), available);
      wrapped.length = 2 + 2 * (uint8_t)wrapped.data[1];
      merge(&wrapped, available);
    }
  }

  command result_t MergeBuffer.execute(uint8_t instr, MateContext* context) {
    if (context != call Event.context()) {
      return call Error.error(context, MATE_ERROR_INVALID_INSTRUCTION);
    }
    return call Stacks.pushBuffer(context, &received);
  }

  command uint8_t MergeBuffer.byteLength() { return 1; }

  event void Store.handlerChanged() {}
}
