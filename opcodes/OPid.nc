configuration OPid {
  provides interface MateBytecode;
}
implementation {
  components MValueFunctionsC;
  MateBytecode = MValueFunctionsC.Id;
}
