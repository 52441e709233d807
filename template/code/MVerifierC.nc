/** Checks opcodes, operands, jump targets and stack depth, by the VM's description. */
configuration MVerifierC {
  provides interface MateVerifier;
}
implementation {
  components MVerifierP, MInstructionsP;

  MateVerifier = MVerifierP;
  MVerifierP.Instructions -> MInstructionsP;
}
