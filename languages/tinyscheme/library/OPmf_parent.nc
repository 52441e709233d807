configuration OPmf_parent {
  provides interface MateBytecode;
}
implementation {
  components MSchemeTreeC;
  MateBytecode = MSchemeTreeC.Parent;
}
