/** bsize as a mote of Mate 2.2 runs it: the buffer stays under the result. */
module OldSizeM {
  provides interface MateBytecode;
  uses interface MateStacks as Stacks;
}
implementation {
  command result_t MateBytecode.execute(uint8_t instr, MateContext* context) {
    MateDataBuffer* buffer = (call Stacks.popOperand(context))->buffer.var;
    call Stacks.pushBuffer(context, buffer);
    return call Stacks.pushValue(context, buffer->size);
  }

  command uint8_t MateBytecode.byteLength() { return 1; }
}
