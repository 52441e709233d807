configuration MInspectorC {
  provides interface MateInspector;
}
implementation {
  components MInspectorP, MInterpreterC;

  MateInspector = MInspectorP;
  MInspectorP.Verifier -> MInterpreterC;
}
