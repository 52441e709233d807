/** One client of the serial port. */
generic configuration MSerialSenderC() {
  provides interface MateSender;
}
implementation {
  components MOutboxesC;
  MateSender = MOutboxesC.Serial[unique("MOutboxesC.Serial")];
}
