includes Mate;

configuration HeartbeatContext {
}
implementation {
  components HeartbeatContextM as Heartbeat, MainC, MateEngine, MContextSynchProxy,
      MHandlerStoreProxy, new TimerMilliC();

  MainC.SoftwareInit -> Heartbeat;
  Heartbeat.EngineStatus -> MateEngine;
  Heartbeat.Synch -> MContextSynchProxy;
  Heartbeat.Store -> MHandlerStoreProxy.HandlerStore[MATE_HANDLER_HEARTBEAT];
  Heartbeat.Timer -> TimerMilliC;
}
