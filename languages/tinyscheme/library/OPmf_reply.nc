configuration OPmf_reply {
  provides interface MateBytecode;
}
implementation {
  components MSchemeReplyP as P, new MSerialSenderC(), MQueueProxy, MContextSynchProxy;

  MateBytecode = P;
  P.Host -> MSerialSenderC;
  P.Queue -> MQueueProxy;
  P.Synch -> MContextSynchProxy;
}
