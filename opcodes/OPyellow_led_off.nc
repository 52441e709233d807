configuration OPyellow_led_off {
  provides interface MateBytecode;
}
implementation {
  components MOutputFunctionsC;
  MateBytecode = MOutputFunctionsC.FixedLed[11];
}
