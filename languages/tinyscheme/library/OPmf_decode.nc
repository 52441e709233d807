configuration OPmf_decode {
  provides interface MateBytecode;
}
implementation {
  components MSchemeCodecC;
  MateBytecode = MSchemeCodecC.Decode;
}
