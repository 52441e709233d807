#include "Mate.h"

/** Passes each call to the component that knows the type's network form, if there is one. */
module MTypeManager {
  provides interface MateType[uint8_t id];
  uses interface MateType as TypeImpl[uint8_t id];
}
implementation {
  command result_t MateType.encode[uint8_t id](MateNetworkStruct* dest, void* src) {
    return call TypeImpl.encode[id](dest, src);
  }

  command result_t MateType.decode[uint8_t id](void* dest, MateNetworkStruct* src,
                                               uint8_t destLen) {
    return call TypeImpl.decode[id](dest, src, destLen);
  }

  command uint8_t MateType.allocationSize[uint8_t id]() {
    return call TypeImpl.allocationSize[id]();
  }

  command uint8_t MateType.length[uint8_t id](void* resource) {
    return call TypeImpl.length[id](resource);
  }

  command bool MateType.supported[uint8_t id]() { return call TypeImpl.supported[id](); }

  default command result_t TypeImpl.encode[uint8_t id](MateNetworkStruct* dest, void* src) {
    return FAIL;
  }

  default command result_t TypeImpl.decode[uint8_t id](void* dest, MateNetworkStruct* src,
                                                       uint8_t destLen) {
    return FAIL;
  }

  default command uint8_t TypeImpl.allocationSize[uint8_t id]() { return 0; }
  default command uint8_t TypeImpl.length[uint8_t id](void* resource) { return 0; }
  default command bool TypeImpl.supported[uint8_t id]() { return FALSE; }
}
