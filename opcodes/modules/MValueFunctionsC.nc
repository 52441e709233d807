configuration MValueFunctionsC {
  provides {
    interface MateBytecode as SameType;
    interface MateBytecode as Fail;
    interface MateBytecode as Id;
    interface MateBytecode as ToInteger;
    interface MateBytecode as Rand;
  }
}
implementation {
  components MValueFunctionsP as P, MStacksProxy, MTypesProxy, MErrorProxy, RandomC;

  SameType = P.SameType;
  Fail = P.Fail;
  Id = P.Id;
  ToInteger = P.ToInteger;
  Rand = P.Rand;
  P.Stacks -> MStacksProxy;
  P.Types -> MTypesProxy;
  P.Error -> MErrorProxy;
  P.Random -> RandomC;
}
