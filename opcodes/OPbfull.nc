configuration OPbfull {
  provides interface MateBytecode;
}
implementation {
  components MBufferFunctionsC;
  MateBytecode = MBufferFunctionsC.Full;
}
