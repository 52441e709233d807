/** Blinks the LEDs and repeats the report of an error, until it is stopped. */
configuration MErrorStateC {
  provides {
    interface MateError as Error;
    interface StdControl;
  }
}
implementation {
  components MErrorStateP, LedsC, new TimerMilliC(), new MRadioSenderC(), new MSerialSenderC();

  Error = MErrorStateP;
  StdControl = MErrorStateP;
  MErrorStateP.Leds -> LedsC;
  MErrorStateP.Timer -> TimerMilliC;
  MErrorStateP.Radio -> MRadioSenderC;
  MErrorStateP.Serial -> MSerialSenderC;
}
