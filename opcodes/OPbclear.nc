configuration OPbclear {
  provides interface MateBytecode;
}
implementation {
  components MBufferFunctionsC;
  MateBytecode = MBufferFunctionsC.Clear;
}
