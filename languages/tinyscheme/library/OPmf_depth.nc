configuration OPmf_depth {
  provides interface MateBytecode;
}
implementation {
  components MSchemeTreeC;
  MateBytecode = MSchemeTreeC.Depth;
}
