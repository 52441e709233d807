configuration OPmf_mhopsend {
  provides interface MateBytecode;
}
implementation {
  components MSchemeSendC;
  MateBytecode = MSchemeSendC.SendRouted;
}
