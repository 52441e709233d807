configuration OPcommit {
  provides interface MateBytecode;
}
implementation {
  components MCommitP, MKeeperC, MQueueProxy, MContextSynchProxy;

  MateBytecode = MCommitP;
  MCommitP.Keeper -> MKeeperC;
  MCommitP.Queue -> MQueueProxy;
  MCommitP.Synch -> MContextSynchProxy;
}
