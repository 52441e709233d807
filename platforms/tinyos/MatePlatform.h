// What TinyOS gives the VM besides components.
#ifndef MATE_PLATFORM_H
#define MATE_PLATFORM_H

#include "Timer.h"
#include "message.h"

#if MATE_HAS_STORAGE
#include "StorageVolumes.h"
#endif

#ifdef __AVR__
#include <avr/pgmspace.h>
#define MATE_IN_FLASH __attribute__((__progmem__))
#define mateFlashByte pgm_read_byte
#else
#define MATE_IN_FLASH
#define mateFlashByte(address) (*(address))
#endif

#define mateProbeInstalled(capsule, version) ((void)0)
#define mateProbeWork(units) ((void)0)

// Fails to compile if the Makefile's payload length has not reached TinyOS.
typedef char MatePayloadFits[TOSH_DATA_LENGTH >= MATE_PAYLOAD_LENGTH ? 1 : -1];

#endif
