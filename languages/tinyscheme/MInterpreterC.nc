configuration MInterpreterC {
  provides {
    interface MateInterpreter;
    interface MateVerifier;
  }
}
implementation {
  components MSchemeP, MSchemeLoaderP, MCapsuleStoreP, MInstructionsP, MStacksProxy, MErrorProxy;

  MateInterpreter = MSchemeP;
  MateVerifier = MSchemeLoaderP;
  MSchemeP.Instructions -> MInstructionsP;
  MSchemeP.Stacks -> MStacksProxy;
  MSchemeP.Error -> MErrorProxy;
  MSchemeLoaderP.Store -> MCapsuleStoreP;
}
