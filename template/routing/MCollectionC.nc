#include "Mate.h"

/**
 * Carries packets up a tree to mote 0, which passes them to its serial port. A client composes the
 * part behind the routing header, MATE_ROUTED_LENGTH bytes at most; sent() comes when the first hop
 * is done or given up.
 */
configuration MCollectionC {
  provides {
    interface MateSender as Sender[uint8_t client];
    interface MateTree;
    interface MateIntercept;
  }
}
implementation {
  components MForwarderP, MTreeP, MInboxC, RandomC, new TimerMilliC(),
      new MTrickleC(256, 12, 0), new MRadioSenderC() as BeaconSender,
      new MRadioSenderC() as DataSender, new MRadioSenderC() as AckSender, new MSerialSenderC();

  Sender = MForwarderP;
  MateTree = MTreeP;
  MateIntercept = MForwarderP;

  MTreeP.Trickle -> MTrickleC;
  MTreeP.Radio -> BeaconSender;
  MTreeP.Beacons -> MInboxC.Receiver[AM_MATEBEACONMSG];

  MForwarderP.Tree -> MTreeP;
  MForwarderP.Data -> DataSender;
  MForwarderP.Ack -> AckSender;
  MForwarderP.Host -> MSerialSenderC;
  MForwarderP.DataIn -> MInboxC.Receiver[AM_MATEROUTEMSG];
  MForwarderP.AckIn -> MInboxC.Receiver[AM_MATEROUTEACKMSG];
  MForwarderP.Timer -> TimerMilliC;
  MForwarderP.Random -> RandomC;
}
