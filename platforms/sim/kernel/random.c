// SplitMix64: the one source of chance, so that a seed fixes a whole run.
#include "kernel.h"

static uint64_t state;

void random_seed(uint64_t seed) { state = seed; }

uint32_t random_below(uint32_t limit) {
  uint64_t mixed = state += 0x9e3779b97f4a7c15;
  mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
  return (((mixed ^ (mixed >> 31)) >> 32) * limit) >> 32;
}
