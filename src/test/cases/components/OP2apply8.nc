configuration OP2apply8 {
  provides interface MateBytecode;
}
implementation {
  components CustomM, MateEngine, MHandlerStore;

  MateBytecode = CustomM.Apply;
  CustomM.Functions -> MateEngine.Functions;
  CustomM.Store -> MHandlerStore;
}
