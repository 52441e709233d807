configuration OPsend {
  provides interface MateBytecode;
}
implementation {
  components MRoutedSendC;
  MateBytecode = MRoutedSendC;
}
