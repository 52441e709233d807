/** Functions that send their argument and block until it has left. Wire a Sender to a channel. */
configuration MSendFunctionsC {
  provides interface MateBytecode as Send[uint8_t channel];
  uses interface MateSender as Sender[uint8_t channel];
}
implementation {
  components MSendFunctionsP as P, MStacksProxy, MBufferProxy, MTypeManagerProxy, MQueueProxy,
      MContextSynchProxy, MateEngine;

  Send = P.Send;
  Sender = P.Sender;
  P.Stacks -> MStacksProxy;
  P.Type -> MTypeManagerProxy.MateType;
  P.Queue -> MQueueProxy;
  P.Synch -> MContextSynchProxy;
  P.Error -> MateEngine;
  P.EngineStatus -> MateEngine;
}
