configuration OPmf_received_msg {
  provides interface MateBytecode;
}
implementation {
  components MSchemeMailboxesC;
  MateBytecode = MSchemeMailboxesC.FetchReceived;
}
