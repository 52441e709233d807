configuration OPerr {
  provides interface MateBytecode;
}
implementation {
  components MValueFunctionsC;
  MateBytecode = MValueFunctionsC.Fail;
}
