configuration MSchemeCodecC {
  provides {
    interface MateBytecode as Encode;
    interface MateBytecode as Decode;
  }
}
implementation {
  components MSchemeCodecP as P, MErrorProxy;

  Encode = P.Encode;
  Decode = P.Decode;
  P.Error -> MErrorProxy;
}
