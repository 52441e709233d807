#include "Mate.h"

/** The network form of one data type. */
interface MateType {
  command result_t encode(MateNetworkStruct* dest, void* src);

  /** Returns FAIL, leaving dest as it was, if src is malformed or needs more than destLen bytes. */
  command result_t decode(void* dest, MateNetworkStruct* src, uint8_t destLen);

  /** The bytes that a value takes in memory. */
  command uint8_t allocationSize();

  /** The bytes that this value takes on the network. */
  command uint8_t length(void* resource);

  command bool supported();
}
