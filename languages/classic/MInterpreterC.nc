configuration MInterpreterC {
  provides {
    interface MateInterpreter;
    interface MateVerifier;
  }
}
implementation {
  components MClassicP, MVerifierC, MBufferProxy, MErrorProxy;

  MateInterpreter = MClassicP;
  MateVerifier = MVerifierC;
  MClassicP.Buffer -> MBufferProxy;
  MClassicP.Error -> MErrorProxy;
}
