configuration OPint {
  provides interface MateBytecode;
}
implementation {
  components MValueFunctionsC;
  MateBytecode = MValueFunctionsC.ToInteger;
}
