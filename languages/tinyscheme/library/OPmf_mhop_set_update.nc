configuration OPmf_mhop_set_update {
  provides interface MateBytecode;
}
implementation {
  components MSchemeTreeC;
  MateBytecode = MSchemeTreeC.SetUpdate;
}
