/** Incoming packets by type, from the radio and the serial port alike. */
configuration MInboxC {
  provides interface MateReceiver as Receiver[uint8_t am];
}
implementation {
  components MInboxP, MateRadioC, MateSerialC;

  Receiver = MInboxP;
  MInboxP.Radio -> MateRadioC;
  MInboxP.Serial -> MateSerialC;
}
