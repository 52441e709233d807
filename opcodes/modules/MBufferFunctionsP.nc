#include "Mate.h"

module MBufferFunctionsP {
  provides {
    interface MateBytecode as Clear;
    interface MateBytecode as Full;
    interface MateBytecode as Size;
    interface MateBytecode as Sort[bool descending];
  }
  uses {
    interface MateArguments as Arguments;
    interface MateStacks as Stacks;
    interface MateBuffer as Buffer;
  }
}
implementation {
  command result_t Clear.execute(uint8_t instr, MateContext* context) {
    MateDataBuffer* buffer = call Arguments.buffer(context);
    return buffer == NULL ? FAIL : call Buffer.clear(context, buffer);
  }

  command result_t Full.execute(uint8_t instr, MateContext* context) {
    MateDataBuffer* buffer = call Arguments.buffer(context);
    return buffer == NULL ? FAIL : call Stacks.pushValue(context, buffer->size == MATE_BUF_LEN);
  }

  command result_t Size.execute(uint8_t instr, MateContext* context) {
    MateDataBuffer* buffer = call Arguments.buffer(context);
    return buffer == NULL ? FAIL : call Stacks.pushValue(context, buffer->size);
  }

  command result_t Sort.execute[bool descending](uint8_t instr, MateContext* context) {
    MateDataBuffer* buffer = call Arguments.buffer(context);
    if (buffer == NULL) {
      return FAIL;
    }
    return descending ? call Buffer.sortDescending(context, buffer)
                      : call Buffer.sortAscending(context, buffer);
  }

  command uint8_t Clear.byteLength() { return 1; }
  command uint8_t Full.byteLength() { return 1; }
  command uint8_t Size.byteLength() { return 1; }
  command uint8_t Sort.byteLength[bool descending]() { return 1; }
}
