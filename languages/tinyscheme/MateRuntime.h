// TinyScheme checks operands as it runs, so the decoder has none to check.
#ifndef MATE_RUNTIME_H
#define MATE_RUNTIME_H

#include "MateInstructionInfo.h"

// All handlers use the one heap and stack.
#define MATE_HANDLERS_SHARE_A_LOCK

#endif
