module MOnceContextP {
  uses {
    interface MateEvent as Event;
    interface MateHandlerStore as Store;
    interface MateEngineStatus as EngineStatus;
  }
}
implementation {
  bool isNew;

  event void Store.handlerChanged() { isNew = TRUE; }

  // A task later, so that Reboot goes first whatever the order of the contexts.
  task void start() { call Event.fire(); }

  // A whole program sets itself up here, so it needs this after a power cut too.
  event void EngineStatus.rebooted() {
    if (isNew || MATE_WHOLE_PROGRAM) {
      isNew = FALSE;
      post start();
    }
  }
}
