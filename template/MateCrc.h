// CRC-16/XMODEM, a byte at a time with no table.
#ifndef MATE_CRC_H
#define MATE_CRC_H

#include <stdint.h>

static uint16_t mateCrc(uint16_t crc, const uint8_t* bytes, uint16_t length) {
  while (length-- != 0) {
    uint8_t mixed = (uint8_t)(crc >> 8) ^ *bytes++;
    uint8_t high;
    mixed ^= mixed >> 4;
    high = (uint8_t)crc ^ (uint8_t)(mixed << 4) ^ (mixed >> 3);
    crc = (uint16_t)high << 8 | (uint8_t)(mixed ^ (uint8_t)(mixed << 5));
  }
  return crc;
}

#endif
