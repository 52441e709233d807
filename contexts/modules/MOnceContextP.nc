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

  event void EngineStatus.rebooted() {
    if (isNew) {
      isNew = FALSE;
      post start();
    }
  }
}
