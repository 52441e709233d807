/** One client of the radio. */
generic configuration MRadioSenderC() {
  provides interface MateSender;
}
implementation {
  components MOutboxesC;
  MateSender = MOutboxesC.Radio[unique("MOutboxesC.Radio")];
}
