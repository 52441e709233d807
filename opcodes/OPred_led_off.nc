configuration OPred_led_off {
  provides interface MateBytecode;
}
implementation {
  components MOutputFunctionsC;
  MateBytecode = MOutputFunctionsC.FixedLed[14];
}
