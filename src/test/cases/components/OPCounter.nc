includes Mate;
includes MateConstants;

configuration OPCounter {
  provides interface MateBytecode;
  provides interface MateBytecodeLock;
}
implementation {
  components CustomM, MStacks, MLocksProxy, MErrorProxy;

  MateBytecode = CustomM.Tally;
  MateBytecodeLock = CustomM;
  CustomM.Stacks -> MStacks;
  CustomM.Locks -> MLocksProxy;
  CustomM.Error -> MErrorProxy;
}
