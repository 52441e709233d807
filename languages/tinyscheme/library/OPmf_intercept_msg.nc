configuration OPmf_intercept_msg {
  provides interface MateBytecode;
}
implementation {
  components MSchemeMailboxesC;
  MateBytecode = MSchemeMailboxesC.FetchIntercepted;
}
