configuration OPbsize {
  provides interface MateBytecode;
}
implementation {
  components MBufferFunctionsC;
  MateBytecode = MBufferFunctionsC.Size;
}
