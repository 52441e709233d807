#include "Mate.h"

configuration MateRadioC {
  provides interface MateLink;
  provides interface MateOverhearing;
}
implementation {
  components new TosLinkP(FALSE) as Link, TosOverhearingP, MainC, ActiveMessageC, AMQueueP,
      new TimerMilliC();

  MateLink = Link;
  Link.Boot -> MainC;
  Link.Control -> ActiveMessageC;
  Link.Queue -> AMQueueP.Send[unique(UQ_AMQUEUE_SEND)];
  Link.Packet -> ActiveMessageC;
  Link.AMPacket -> ActiveMessageC;
  Link.Retry -> TimerMilliC;

  MateOverhearing = TosOverhearingP;
  TosOverhearingP.Snoop -> ActiveMessageC.Snoop[AM_MATEROUTEMSG];

#ifdef LOW_POWER_LISTENING
  Link.LowPowerListening -> ActiveMessageC;
#endif

#if MATE_DELUGE
  components DelugeC, NoLedsC;

  DelugeC.Leds -> NoLedsC;

  // A type may have one receiver only, since each could hand back another buffer.
#define MATE_RECEIVE(am) Link.Receive[am] -> ActiveMessageC.Receive[am];
  MATE_EACH_AM_TYPE(MATE_RECEIVE)
#else
  Link.Receive -> ActiveMessageC.Receive;
#endif
}
