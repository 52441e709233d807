#include "Mate.h"

/** Tests of an operand's type. The check commands raise TYPE_CHECK when they return FALSE. */
interface MateTypes {
  command bool checkTypes(MateContext* context, MateStackVariable* operand, uint8_t type);
  command bool checkMatch(MateContext* context, MateStackVariable* one, MateStackVariable* other);

  /** A value is an integer or a sensor reading. */
  command bool checkValue(MateContext* context, MateStackVariable* operand);
  command bool checkInteger(MateContext* context, MateStackVariable* operand);

  command bool isInteger(MateContext* context, MateStackVariable* operand);
  command bool isValue(MateContext* context, MateStackVariable* operand);
  command bool isType(MateContext* context, MateStackVariable* operand, uint8_t type);
}
