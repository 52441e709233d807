includes Mate;

configuration OPisqrt {
  provides interface MateBytecode;
}
implementation {
  components OPisqrtM, MStacksProxy, MTypesProxy, MErrorProxy;

  MateBytecode = OPisqrtM;
  OPisqrtM.Stacks -> MStacksProxy;
  OPisqrtM.Types -> MTypesProxy;
  OPisqrtM.Error -> MErrorProxy;
}
