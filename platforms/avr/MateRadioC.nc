/** The second UART as a shared channel: a transparent radio module or an RS-485 bus. */
configuration MateRadioC {
  provides interface MateLink;
  provides interface MateOverhearing;
}
implementation {
#if BOARD_UARTS > 1
  components AvrLinkP, FramerC, RandomC, new TimerMilliC();

  MateLink = AvrLinkP;
  MateOverhearing = AvrLinkP;
  AvrLinkP.Frames -> FramerC.Frames[1];
  AvrLinkP.Random -> RandomC;
  AvrLinkP.Timer -> TimerMilliC;
#else
  components AvrNoLinkP;

  MateLink = AvrNoLinkP;
  MateOverhearing = AvrNoLinkP;
#endif
}
