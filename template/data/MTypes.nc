#include "Mate.h"

module MTypes {
  provides interface MateTypes as Types;
  uses interface MateError as Error;
}
implementation {
  bool check(MateContext* context, bool passed) {
    if (!passed) {
      call Error.error(context, MATE_ERROR_TYPE_CHECK);
    }
    return passed;
  }

  command bool Types.checkTypes(MateContext* context, MateStackVariable* operand, uint8_t type) {
    return check(context, operand->type == type);
  }

  command bool Types.checkMatch(MateContext* context, MateStackVariable* one,
                                MateStackVariable* other) {
    return check(context, one->type == other->type);
  }

  command bool Types.checkValue(MateContext* context, MateStackVariable* operand) {
    return check(context, mateIsValue(operand->type));
  }

  command bool Types.checkInteger(MateContext* context, MateStackVariable* operand) {
    return check(context, operand->type == MATE_TYPE_INTEGER);
  }

  command bool Types.isInteger(MateContext* context, MateStackVariable* operand) {
    return operand->type == MATE_TYPE_INTEGER;
  }

  command bool Types.isValue(MateContext* context, MateStackVariable* operand) {
    return mateIsValue(operand->type);
  }

  command bool Types.isType(MateContext* context, MateStackVariable* operand, uint8_t type) {
    return operand->type == type;
  }
}
