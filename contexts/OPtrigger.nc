configuration OPtrigger {
  provides interface MateBytecode;
}
implementation {
  components TriggerContext;
  MateBytecode = TriggerContext.Trigger;
}
