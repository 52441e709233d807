#include "Mate.h"

/** A buffer on the network: | type:8 | size:8 | entries:16 ... |, little-endian. */
module MBufferTypeP {
  provides interface MateType as Type;
}
implementation {
  enum { HEADER = 2 };

  command uint8_t Type.length(void* resource) {
    return HEADER + 2 * ((MateDataBuffer*)resource)->size;
  }

  // Every supported processor is little-endian, so a buffer in memory has its network form.
  command result_t Type.encode(MateNetworkStruct* dest, void* src) {
    if (((MateDataBuffer*)src)->size > MATE_BUF_LEN) {
      return FAIL;
    }
    dest->length = call Type.length(src);
    memcpy(dest->data, src, dest->length);
    return SUCCESS;
  }

  command result_t Type.decode(void* dest, MateNetworkStruct* src, uint8_t destLen) {
    uint8_t type = src->data[0];
    uint8_t size = src->data[1];
    if (size > MATE_BUF_LEN || src->length != HEADER + 2 * size || src->length > destLen ||
        !(mateIsValue(type) || (type == MATE_TYPE_NONE && size == 0))) {
      return FAIL;
    }
    memcpy(dest, src->data, src->length);
    return SUCCESS;
  }

  command uint8_t Type.allocationSize() { return sizeof(MateDataBuffer); }

  command bool Type.supported() { return TRUE; }
}
