configuration OPbcast {
  provides interface MateBytecode;
}
implementation {
  components BroadcastContext;
  MateBytecode = BroadcastContext.Broadcast;
}
