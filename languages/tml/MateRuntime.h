// TML checks operands as it runs, so the decoder has none to check.
#ifndef MATE_RUNTIME_H
#define MATE_RUNTIME_H

#include "MateInstructionInfo.h"

#endif
