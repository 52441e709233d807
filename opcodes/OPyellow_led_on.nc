configuration OPyellow_led_on {
  provides interface MateBytecode;
}
implementation {
  components MOutputFunctionsC;
  MateBytecode = MOutputFunctionsC.FixedLed[20];
}
