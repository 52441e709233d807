configuration MateDevicesC {
  provides interface MateDevices;
}
implementation {
  components TosDevicesP;

  MateDevices = TosDevicesP;

#ifdef __AVR__
  // The MTS300's own driver can only beep for a given time.
  components MicaBusC;

  TosDevicesP.Sounder -> MicaBusC.PW2;
#endif
}
