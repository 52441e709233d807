configuration OPbsize {
  provides interface MateBytecode;
}
implementation {
  components OldSizeM, MStacksProxy;

  MateBytecode = OldSizeM;
  OldSizeM.Stacks -> MStacksProxy;
}
