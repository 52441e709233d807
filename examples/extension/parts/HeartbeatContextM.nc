includes Mate;

module HeartbeatContextM {
  provides interface Init;
  uses {
    interface MateEngineStatus as EngineStatus;
    interface MateContextSynch as Synch;
    interface MateHandlerStore as Store;
    interface Timer<TMilli>;
  }
}
implementation {
  MateContext context;

  command error_t Init.init() {
    context.which = MATE_CONTEXT_HEARTBEAT;
    context.rootHandler = MATE_HANDLER_HEARTBEAT;
    call Store.initializeHandler();
    call Synch.initializeContext(&context);
    return SUCCESS;
  }

  event void EngineStatus.rebooted() { call Timer.startPeriodic(2 * 1024); }

  // A beat that comes while the handler is still running is dropped.
  event void Timer.fired() {
    if (context.state == MATE_STATE_HALT) {
      call Synch.initializeContext(&context);
      call Synch.resumeContext(&context, &context);
    }
  }

  event void Store.handlerChanged() {
    if (context.state != MATE_STATE_HALT) {
      call Synch.haltContext(&context);
    }
  }
}
