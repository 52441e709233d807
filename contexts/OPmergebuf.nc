configuration OPmergebuf {
  provides interface MateBytecode;
}
implementation {
  components MergeContext;
  MateBytecode = MergeContext.MergeBuffer;
}
