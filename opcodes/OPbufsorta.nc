configuration OPbufsorta {
  provides interface MateBytecode;
}
implementation {
  components MBufferFunctionsC;
  MateBytecode = MBufferFunctionsC.Sort[FALSE];
}
