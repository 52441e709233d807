#include "Mate.h"

/** A caller keeps its argument on its stack, and so its lock, until its turn on the link. */
module MSendFunctionsP {
  provides interface MateBytecode as Send[uint8_t channel];
  uses {
    interface MateSender as Sender[uint8_t channel];
    interface MateStacks as Stacks;
    interface MateType as Type[uint8_t id];
    interface MateQueue as Queue;
    interface MateContextSynch as Synch;
    interface MateError as Error;
    interface MateEngineStatus as EngineStatus;
  }
}
implementation {
  MateQueue waiting[MATE_SEND_CHANNELS];
  MateQueue leaving[MATE_SEND_CHANNELS];

  command result_t Send.execute[uint8_t channel](uint8_t instr, MateContext* context) {
    MateStackVariable* argument = call Stacks.popOperand(context);
    if (!call Type.supported[argument->type]()) {
      return call Error.error(context, MATE_ERROR_TYPE_CHECK);
    }
    call Stacks.pushOperand(context, argument);
    context->state = MATE_STATE_BLOCKED;
    call Queue.enqueue(context, &waiting[channel], context);
    call Synch.yieldContext(context);
    call Sender.request[channel]();
    return SUCCESS;
  }

  void askForNext(uint8_t channel) {
    if (!call Queue.empty(&waiting[channel])) {
      call Sender.request[channel]();
    }
  }

  event void Sender.compose[uint8_t channel](MatePacket* packet) {
    MateStructMsg* message = packet->payload;
    MateContext* context;
    MateStackVariable* argument;
    if (call Queue.empty(&waiting[channel])) {
      return;
    }
    context = call Queue.dequeue(NULL, &waiting[channel]);
    argument = call Stacks.popOperand(context);
    if (call Type.encode[argument->type](&message->data, argument->buffer.var) != SUCCESS) {
      call Error.error(context, MATE_ERROR_BUFFER_OVERFLOW);
      return;
    }
    call Queue.enqueue(context, &leaving[channel], context);
    message->type = argument->type;
    packet->am = channel == MATE_SEND_SERIAL  ? AM_MATEUARTMSG
                 : channel == MATE_SEND_RADIO ? AM_MATEBCASTMSG
                                              : AM_MATEROUTEMSG;
    // Old loggers drop a serial packet that is shorter than their message class.
    packet->length = channel == MATE_SEND_SERIAL
                         ? MATE_PAYLOAD_LENGTH
                         : offsetof(MateStructMsg, data.data) + message->data.length;
  }

  event void Sender.sent[uint8_t channel]() {
    if (!call Queue.empty(&leaving[channel])) {
      call Synch.resumeContext(NULL, call Queue.dequeue(NULL, &leaving[channel]));
    }
    askForNext(channel);
  }

  // A reboot has already emptied the queues.
  event void EngineStatus.rebooted() {}

  command uint8_t Send.byteLength[uint8_t channel]() { return 1; }

  default command void Sender.request[uint8_t channel]() {}
}
