/** An EEPROM that the kernel keeps over a mote's reboots. Each byte takes its time to write. */
module MateStorageC {
  provides interface MateStorage as Storage;
}
implementation {
  uint16_t address;
  const uint8_t* bytes;
  uint16_t left;

  task void step() {
    if (left == 0) {
      signal Storage.done(SUCCESS);
    } else {
      left--;
      sim_storage_write(address++, *bytes++);
    }
  }

  command void Storage.read(uint16_t at, void* buffer, uint16_t length) {
    sim_storage_read(at, buffer, length);
    post step();
  }

  command void Storage.write(uint16_t at, const void* buffer, uint16_t length) {
    address = at;
    bytes = buffer;
    left = length;
    post step();
  }

  command void Storage.writeLast(uint16_t at, const void* buffer, uint16_t length) {
    call Storage.write(at, buffer, length);
  }

  void mote_storage_written() @C() @spontaneous() { post step(); }
}
