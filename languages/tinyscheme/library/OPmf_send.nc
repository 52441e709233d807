configuration OPmf_send {
  provides interface MateBytecode;
}
implementation {
  components MSchemeSendC;
  MateBytecode = MSchemeSendC.Send;
}
