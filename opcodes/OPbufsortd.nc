configuration OPbufsortd {
  provides interface MateBytecode;
}
implementation {
  components MBufferFunctionsC;
  MateBytecode = MBufferFunctionsC.Sort[TRUE];
}
