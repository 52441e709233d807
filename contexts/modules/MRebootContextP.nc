module MRebootContextP {
  uses {
    interface MateEvent as Event;
    interface MateEngineStatus as EngineStatus;
  }
}
implementation {
  event void EngineStatus.rebooted() { call Event.fire(); }
}
