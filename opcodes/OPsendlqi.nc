configuration OPsendlqi {
  provides interface MateBytecode;
}
implementation {
  components MRoutedSendC;
  MateBytecode = MRoutedSendC;
}
