configuration MOutputFunctionsC {
  provides {
    interface MateBytecode as Led;
    interface MateBytecode as FixedLed[uint8_t argument];
    interface MateBytecode as Sounder[bool on];
    interface MateBytecode as SetRadio;
  }
}
implementation {
  components MOutputFunctionsP as P, MArgumentsC, LedsC, MateDevicesC;

  Led = P.Led;
  FixedLed = P.FixedLed;
  Sounder = P.Sounder;
  SetRadio = P.SetRadio;
  P.Arguments -> MArgumentsC;
  P.Leds -> LedsC;
  P.Devices -> MateDevicesC;
}
