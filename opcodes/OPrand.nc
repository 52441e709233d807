configuration OPrand {
  provides interface MateBytecode;
}
implementation {
  components MValueFunctionsC;
  MateBytecode = MValueFunctionsC.Rand;
}
