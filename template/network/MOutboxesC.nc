configuration MOutboxesC {
  provides {
    interface MateSender as Radio[uint8_t client];
    interface MateSender as Serial[uint8_t client];
  }
}
implementation {
  components MateRadioC, MateSerialC,
      new MOutboxP(uniqueCount("MOutboxesC.Radio")) as RadioOutbox,
      new MOutboxP(uniqueCount("MOutboxesC.Serial")) as SerialOutbox;

  Radio = RadioOutbox;
  Serial = SerialOutbox;
  RadioOutbox.Link -> MateRadioC;
  SerialOutbox.Link -> MateSerialC;
}
