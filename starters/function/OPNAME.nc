configuration OP@name@ {
  provides interface MateBytecode;
}
implementation {
  components OP@name@M, MArgumentsC, MStacksProxy;

  MateBytecode = OP@name@M;
  OP@name@M.Arguments -> MArgumentsC;
  OP@name@M.Stacks -> MStacksProxy;
}
