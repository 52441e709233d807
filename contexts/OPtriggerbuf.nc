configuration OPtriggerbuf {
  provides interface MateBytecode;
}
implementation {
  components TriggerContext;
  MateBytecode = TriggerContext.TriggerBuffer;
}
