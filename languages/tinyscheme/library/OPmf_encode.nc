configuration OPmf_encode {
  provides interface MateBytecode;
}
implementation {
  components MSchemeCodecC;
  MateBytecode = MSchemeCodecC.Encode;
}
