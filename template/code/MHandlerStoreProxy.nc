configuration MHandlerStoreProxy {
  provides {
    interface StdControl;
    interface MateHandlerStore as HandlerStore[uint8_t id];
    interface MateCode;
  }
}
implementation {
  components MHandlerStore, MCapsuleStoreP, MVirusProxy, MContextSynchProxy, MateEngine;

  StdControl = MHandlerStore;
  HandlerStore = MHandlerStore;
  MateCode = MHandlerStore;

  MHandlerStore.Store -> MCapsuleStoreP;
  MHandlerStore.Virus -> MVirusProxy;
  MHandlerStore.Analysis -> MContextSynchProxy;
  MHandlerStore.Steps -> MContextSynchProxy;
  MateEngine.EngineControl -> MHandlerStore;
}
