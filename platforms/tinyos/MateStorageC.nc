#include "Mate.h"

/** A configuration volume of the flash chip (TEP 103). */
configuration MateStorageC {
  provides interface MateStorage;
}
implementation {
  components TosStorageP, new ConfigStorageC(VOLUME_MATE);

  MateStorage = TosStorageP;
  TosStorageP.Mount -> ConfigStorageC;
  TosStorageP.Config -> ConfigStorageC;
}
