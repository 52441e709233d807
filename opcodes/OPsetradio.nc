configuration OPsetradio {
  provides interface MateBytecode;
}
implementation {
  components MOutputFunctionsC;
  MateBytecode = MOutputFunctionsC.SetRadio;
}
