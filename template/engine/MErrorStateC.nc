#include "Mate.h"

configuration MErrorStateC {
  provides interface MateErrorState;
}
implementation {
  components MErrorStateP, LedsC, new TimerMilliC(), new MRadioSenderC(), new MSerialSenderC();

  MateErrorState = MErrorStateP;
  MErrorStateP.Leds -> LedsC;
  MErrorStateP.Timer -> TimerMilliC;
  MErrorStateP.Radio -> MRadioSenderC;
  MErrorStateP.Serial -> MSerialSenderC;

#if MATE_HAS_ROUTING
  components MSurveyC, new MRoutedSenderC();

  MErrorStateP.Routed -> MRoutedSenderC;
#endif
}
