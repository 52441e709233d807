#include "Mate.h"

module MBroadcastContextP {
  provides interface MateBytecode as BroadcastBuffer;
  uses {
    interface MateEvent as Event;
    interface MateReceiver as Receiver;
    interface MateType as Type;
    interface MateStacks as Stacks;
    interface MateError as Error;
  }
}
implementation {
  MateDataBuffer received;

  event void Receiver.receive(uint16_t source, void* payload, uint8_t length) {
    MateStructMsg* message = payload;
    if ((call Event.context())->state == MATE_STATE_HALT && length >= sizeof(MateBufferPayload) &&
        message->type == MATE_TYPE_BUFFER &&
        message->data.length <= length - offsetof(MateStructMsg, data.data) &&
        call Type.decode(&received, &message->data, sizeof received) == SUCCESS) {
      call Event.fire();
    }
  }

  command result_t BroadcastBuffer.execute(uint8_t instr, MateContext* context) {
    if (context != call Event.context()) {
      return call Error.error(context, MATE_ERROR_INVALID_INSTRUCTION);
    }
    return call Stacks.pushBuffer(context, &received);
  }

  command uint8_t BroadcastBuffer.byteLength() { return 1; }
}
