configuration OPtrickle {
  provides interface MateBytecode;
}
implementation {
  components ProbesM, MArgumentsC, LedsC, new MTrickleC(1024, 3, 2);

  MateBytecode = ProbesM.Drive;
  ProbesM.Arguments -> MArgumentsC;
  ProbesM.Trickle -> MTrickleC;
  ProbesM.Leds -> LedsC;
}
