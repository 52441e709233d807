configuration OPeqtype {
  provides interface MateBytecode;
}
implementation {
  components MValueFunctionsC;
  MateBytecode = MValueFunctionsC.SameType;
}
