configuration MInterpreterC {
  provides {
    interface MateInterpreter;
    interface MateVerifier;
  }
}
implementation {
  components MTinyScriptP, MVerifierC, MBufferProxy, MErrorProxy, RandomC;

  MateInterpreter = MTinyScriptP;
  MateVerifier = MVerifierC;
  MTinyScriptP.Buffer -> MBufferProxy;
  MTinyScriptP.Error -> MErrorProxy;
  MTinyScriptP.Random -> RandomC;
}
