configuration MSchemeTreeC {
  provides {
    interface MateBytecode as Parent;
    interface MateBytecode as Depth;
    interface MateBytecode as SetUpdate;
    interface MateBytecode as SetForwarding;
  }
}
implementation {
  components MSchemeTreeP as P, MCollectionC, MSchemeMailboxesC, MInterpreterC, MateEngine,
      new TimerMilliC();

  Parent = P.Parent;
  Depth = P.Depth;
  SetUpdate = P.SetUpdate;
  SetForwarding = P.SetForwarding;
  P.Tree -> MCollectionC;
  P.Intercept -> MCollectionC;
  P.Mailbox -> MSchemeMailboxesC.Intercepted;
  P.EngineStatus -> MateEngine;
  P.Error -> MateEngine;
  P.Interpreter -> MInterpreterC;
  P.Timer -> TimerMilliC;
}
