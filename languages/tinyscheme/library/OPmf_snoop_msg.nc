configuration OPmf_snoop_msg {
  provides interface MateBytecode;
}
implementation {
  components MSchemeMailboxesC;
  MateBytecode = MSchemeMailboxesC.FetchSnooped;
}
