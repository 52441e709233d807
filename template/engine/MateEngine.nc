#include "Mate.h"

/** The scheduler, the language's interpreter and the error state. */
configuration MateEngine {
  provides {
    interface StdControl;
    interface MateError as Error;
    interface MateEngineStatus as EngineStatus;
    interface MateScheduler as Scheduler;
    interface MateWork as Work;
    interface MateBytecode as Functions[uint8_t functionID];
  }
  uses {
    interface MateEngineControl as EngineControl;
    interface MateBytecode as Bytecode[uint8_t bytecode];
    interface MateBytecode as FunctionImpls[uint8_t fnID];
    interface StdControl as SubControl;
  }
}
implementation {
  components MateEngineM as Engine, MErrorStateC, MInterpreterC, MHandlerStoreProxy,
      MContextSynchProxy, MQueueProxy, MStacksProxy, MainC;

  StdControl = Engine;
  Error = Engine;
  EngineStatus = Engine;
  Scheduler = Engine;
  Work = Engine;
  Functions = Engine.Functions;
  EngineControl = Engine;
  Bytecode = Engine.Bytecode;
  FunctionImpls = Engine.FunctionImpls;
  SubControl = Engine.SubControl;

  Engine.Boot -> MainC;
  Engine.Interpreter -> MInterpreterC;
  Engine.Code -> MHandlerStoreProxy;
  Engine.Synch -> MContextSynchProxy;
  Engine.Queue -> MQueueProxy;
  Engine.ErrorState -> MErrorStateC;
}
