/** The link to the PC, in the framing of a TinyOS 1.x mica. */
configuration MateSerialC {
  provides interface MateLink;
}
implementation {
  components SerialLinkP, FramerC;

  MateLink = SerialLinkP;
  SerialLinkP.Frames -> FramerC.Frames[0];
}
