#include "Mate.h"

configuration MContextSynchProxy {
  provides {
    interface MateContextSynch;
    interface MateContextLocks;
    interface MateAnalysis;
    interface MateAnalysisSteps;
    interface StdControl;
    interface MateContextStatus as ContextStatus[uint8_t contextID];
  }
  uses {
    interface MateBytecodeLock as CodeLocks[uint8_t opcode];
    interface MateBytecode as Bytecodes[uint8_t opcode];
  }
}
implementation {
  components MContextSynch, MAlwaysOnP, MLocksProxy, MQueueProxy, MHandlerStoreProxy,
      MInstructionsP, MateEngine;

  MateContextSynch = MContextSynch;
  MateContextLocks = MContextSynch;
  MateAnalysis = MContextSynch;
  MateAnalysisSteps = MContextSynch;
  StdControl = MAlwaysOnP;
  ContextStatus = MContextSynch;
  CodeLocks = MContextSynch;
  Bytecodes = MContextSynch;

  MContextSynch.Locks -> MLocksProxy;
  MContextSynch.Queue -> MQueueProxy;
  MContextSynch.Code -> MHandlerStoreProxy;
  MContextSynch.Instructions -> MInstructionsP;
  MContextSynch.Scheduler -> MateEngine;
}
