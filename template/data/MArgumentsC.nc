configuration MArgumentsC {
  provides interface MateArguments;
}
implementation {
  components MArgumentsP, MStacksProxy, MTypesProxy;

  MateArguments = MArgumentsP;
  MArgumentsP.Stacks -> MStacksProxy;
  MArgumentsP.Types -> MTypesProxy;
}
