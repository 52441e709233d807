configuration OPred_led_toggle {
  provides interface MateBytecode;
}
implementation {
  components MOutputFunctionsC;
  MateBytecode = MOutputFunctionsC.FixedLed[25];
}
