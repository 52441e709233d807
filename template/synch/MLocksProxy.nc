configuration MLocksProxy {
  provides interface MateLocks;
}
implementation {
  components MLocks, MErrorProxy;

  MateLocks = MLocks;
  MLocks.Error -> MErrorProxy;
}
