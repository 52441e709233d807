#include "Storage.h"

/** Writes stay provisional until the last of them, which commits all at once. */
module TosStorageP {
  provides interface MateStorage as Storage;
  uses {
    interface Mount;
    interface ConfigStorage as Config;
  }
}
implementation {
  enum { READ, WRITE, WRITE_LAST };

  uint8_t operation;
  uint16_t address;
  void* bytes;
  uint16_t count;
  bool mounted;

  // A command that is refused has no event of its own. A volume that was never committed refuses reads.
  task void proceed() {
    error_t result = !mounted            ? call Mount.mount()
                     : operation != READ ? call Config.write(address, bytes, count)
                     : call Config.valid() ? call Config.read(address, bytes, count)
                                           : FAIL;
    if (result != SUCCESS) {
      signal Storage.done(FAIL);
    }
  }

  void begin(uint8_t what, uint16_t at, const void* buffer, uint16_t length) {
    operation = what;
    address = at;
    bytes = (void*)buffer;
    count = length;
    post proceed();
  }

  command void Storage.read(uint16_t at, void* buffer, uint16_t length) { begin(READ, at, buffer, length); }

  command void Storage.write(uint16_t at, const void* buffer, uint16_t length) {
    begin(WRITE, at, buffer, length);
  }

  command void Storage.writeLast(uint16_t at, const void* buffer, uint16_t length) {
    begin(WRITE_LAST, at, buffer, length);
  }

  event void Mount.mountDone(error_t result) {
    mounted = result == SUCCESS;
    if (mounted) {
      post proceed();
    } else {
      signal Storage.done(result);
    }
  }

  event void Config.readDone(storage_addr_t at, void* buffer, storage_len_t length, error_t result) {
    signal Storage.done(result);
  }

  event void Config.writeDone(storage_addr_t at, void* buffer, storage_len_t length, error_t result) {
    if (result != SUCCESS || operation == WRITE) {
      signal Storage.done(result);
    } else if (call Config.commit() != SUCCESS) {
      signal Storage.done(FAIL);
    }
  }

  event void Config.commitDone(error_t result) { signal Storage.done(result); }
}
