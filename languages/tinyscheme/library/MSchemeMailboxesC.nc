/** A context wires its event here. */
configuration MSchemeMailboxesC {
  provides {
    interface SchemeMailbox as Received;
    interface SchemeMailbox as Snooped;
    interface SchemeMailbox as Intercepted;
    interface MateBytecode as FetchReceived;
    interface MateBytecode as FetchSnooped;
    interface MateBytecode as FetchIntercepted;
  }
  uses {
    interface MateEvent as Receive;
    interface MateEvent as Snoop;
    interface MateEvent as Intercept;
  }
}
implementation {
  components new MSchemeMailboxP() as ForReceive, new MSchemeMailboxP() as ForSnoop,
      new MSchemeMailboxP() as ForIntercept, MErrorProxy;

  Received = ForReceive;
  FetchReceived = ForReceive;
  Receive = ForReceive;
  ForReceive.Error -> MErrorProxy;

  Snooped = ForSnoop;
  FetchSnooped = ForSnoop;
  Snoop = ForSnoop;
  ForSnoop.Error -> MErrorProxy;

  Intercepted = ForIntercept;
  FetchIntercepted = ForIntercept;
  Intercept = ForIntercept;
  ForIntercept.Error -> MErrorProxy;
}
