configuration MBufferFunctionsC {
  provides {
    interface MateBytecode as Clear;
    interface MateBytecode as Full;
    interface MateBytecode as Size;
    interface MateBytecode as Sort[bool descending];
  }
}
implementation {
  components MBufferFunctionsP as P, MArgumentsC, MStacksProxy, MBufferProxy;

  Clear = P.Clear;
  Full = P.Full;
  Size = P.Size;
  Sort = P.Sort;
  P.Arguments -> MArgumentsC;
  P.Stacks -> MStacksProxy;
  P.Buffer -> MBufferProxy;
}
