#include "SchemeFunctions.h"

/** Turns a vector into a packet's bytes, and back. */
module MSchemeCodecP {
  provides {
    interface MateBytecode as Encode;
    interface MateBytecode as Decode;
  }
  uses interface MateError as Error;
}
implementation {
  uint16_t lengthOfVector(SchemeValue value) {
    return schemeIsOf(SCHEME_VECTOR, value) ? schemeLength(value) : schemeFail(MATE_ERROR_TYPE_CHECK);
  }

  // Gives the field's width, and writes it if there is a place. What has no bytes is skipped.
  uint16_t encodeField(SchemeValue field, uint8_t* to) {
    int16_t width = 0;
    int16_t number;
    const void* bytes = &number;
    uint16_t size = sizeof number;
    if (schemeIsPair(field)) {
      width = schemeToInteger(schemeField(field, 0));
      field = schemeField(field, 1);
      if (width < 1 || width > MATE_PAYLOAD_LENGTH) {
        return schemeFail(MATE_ERROR_BAD_VALUE);
      }
    }
    if (schemeIsInteger(field)) {
      number = schemeToInteger(field);
    } else if (schemeIsFloat(field)) {
      bytes = schemeBytes(field);
      size = width = sizeof(float);
    } else if (schemeIsOf(SCHEME_STRING, field)) {
      bytes = schemeBytes(field);
      size = schemeLength(field);
    } else {
      return 0;
    }
    width = width != 0 ? width : size;
    if (to != NULL) {
      memcpy(to, bytes, size < width ? size : width);
    }
    return width;
  }

  SchemeValue encode(SchemeSlot* vector) {
    uint16_t count = lengthOfVector(*vector);
    uint16_t size = 0;
    uint16_t i;
    SchemeValue string;
    for (i = 0; i < count && size <= SCHEME_LONGEST; i++) {
      size += encodeField(schemeField(*vector, i), NULL);
    }
    string = size == 0 ? schemeFail(MATE_ERROR_BAD_VALUE) : schemeNewOf(SCHEME_STRING, size);
    for (size = i = 0; i < count && !schemeFailed(); i++) {
      size += encodeField(schemeField(*vector, i), schemeBytes(string) + size);
    }
    return string;
  }

  uint16_t widthOf(SchemeValue pattern) {
    int16_t code;
    if (schemeIsFloat(pattern)) {
      return sizeof(float);
    }
    if (!schemeIsInteger(pattern)) {
      return schemeStringLength(pattern);
    }
    code = schemeToInteger(pattern);
    return code == 1 || code == -1 ? 1 : code == 2 || code == -2 ? 2 : schemeFail(MATE_ERROR_BAD_VALUE);
  }

  // The bytes are read before anything is allocated.
  SchemeValue decodeField(SchemeValue pattern, const uint8_t* bytes, uint16_t width) {
    float real;
    if (schemeIsFloat(pattern)) {
      memcpy(&real, bytes, sizeof real);
      return schemeFromFloat(real);
    }
    if (schemeIsInteger(pattern)) {
      return schemeFromInteger(width == 2 ? *(SchemeSlot*)bytes : pattern == SCHEME_TRUE ? *bytes : (int8_t)*bytes);
    }
    if (schemeIsWritable(pattern)) {
      memmove(schemeBytes(pattern), bytes, width);
    }
    return pattern;
  }

  SchemeValue decode(SchemeSlot* string, SchemeSlot* vector) {
    uint16_t size = schemeStringLength(*string);
    uint16_t count = lengthOfVector(*vector);
    uint16_t done = 0;
    uint16_t i;
    for (i = 0; i < count && schemeIsWritable(*vector); i++) {
      SchemeValue field = schemeField(*vector, i);
      uint16_t width = widthOf(field);
      if (schemeFailed() || done + width > size) {
        return schemeFail(MATE_ERROR_BAD_VALUE);
      }
      field = decodeField(field, schemeBytes(*string) + done, width);
      schemeAt(*vector)[1 + i] = field;
      done += width;
    }
    return *vector;
  }

  command result_t Encode.execute(uint8_t instr, MateContext* context) {
    return SCHEME_GIVE(context, encode(scheme.top - 1));
  }

  command result_t Decode.execute(uint8_t instr, MateContext* context) {
    return SCHEME_GIVE(context, decode(scheme.top - 2, scheme.top - 1));
  }

  command uint8_t Encode.byteLength() { return 1; }
  command uint8_t Decode.byteLength() { return 1; }
}
