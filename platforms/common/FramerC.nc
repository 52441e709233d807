configuration FramerC {
  provides interface MateFrames as Frames[uint8_t port];
}
implementation {
  components FramerP, MateUartC;

  Frames = FramerP;
  FramerP.Uart -> MateUartC;
}
