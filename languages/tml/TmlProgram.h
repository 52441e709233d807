// A program's image:
//
//   | tokens:8 | shared words:16 | each context's token, or 0 | a TmlToken for each token | code |
//
// Tokens are numbered from 1. The first schedules those that start the program.
#ifndef TML_PROGRAM_H
#define TML_PROGRAM_H

#include "Mate.h"

typedef nx_struct {
  nx_uint8_t tokens;
  nxle_uint16_t sharedWords;
  nx_uint8_t tokenOfContext[MATE_CONTEXT_NUM];
} TmlHeader;

typedef nx_struct {
  nxle_uint16_t entry;
  nx_uint8_t parameterWords;
  nx_uint8_t frameWords;
  nx_uint8_t storedWords;
  nx_uint8_t isGradient;
} TmlToken;

// NULL if the program has no such token.
static const TmlToken* tmlTokenIn(const uint8_t* image, uint16_t number) {
  const TmlHeader* header = (const TmlHeader*)image;
  return number == 0 || number > header->tokens ? NULL : (const TmlToken*)(header + 1) + number - 1;
}

#endif
