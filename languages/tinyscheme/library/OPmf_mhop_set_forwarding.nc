configuration OPmf_mhop_set_forwarding {
  provides interface MateBytecode;
}
implementation {
  components MSchemeTreeC;
  MateBytecode = MSchemeTreeC.SetForwarding;
}
