#include "Serial.h"

configuration MateSerialC {
  provides interface MateLink;
}
implementation {
  components new TosLinkP(TRUE) as Link, MainC, SerialActiveMessageC, SerialAMQueueP, new TimerMilliC();

  MateLink = Link;
  Link.Boot -> MainC;
  Link.Control -> SerialActiveMessageC;
  Link.Queue -> SerialAMQueueP.Send[unique(UQ_SERIALQUEUE_SEND)];
  Link.Receive -> SerialActiveMessageC;
  Link.Packet -> SerialActiveMessageC;
  Link.AMPacket -> SerialActiveMessageC;
  Link.Retry -> TimerMilliC;
}
