configuration OPcmac {
  provides interface MateBytecode;
}
implementation {
  components ProbesM;
  MateBytecode = ProbesM.Sign;
}
