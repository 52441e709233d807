configuration OPbcastbuf {
  provides interface MateBytecode;
}
implementation {
  components BroadcastContext;
  MateBytecode = BroadcastContext.BroadcastBuffer;
}
