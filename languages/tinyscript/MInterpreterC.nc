configuration MInterpreterC {
  provides {
    interface MateInterpreter;
    interface MateVerifier;
  }
}
implementation {
  components MTinyScriptP, MVerifierC, MBufferProxy, MErrorProxy;

  MateInterpreter = MTinyScriptP;
  MateVerifier = MVerifierC;
  MTinyScriptP.Buffer -> MBufferProxy;
  MTinyScriptP.Error -> MErrorProxy;
}
