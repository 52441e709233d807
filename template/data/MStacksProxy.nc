configuration MStacksProxy {
  provides interface MateStacks;
}
implementation {
  components MStacks, MErrorProxy;

  MateStacks = MStacks;
  MStacks.MateError -> MErrorProxy;
}
