#include "Mate.h"

/** Tells the PC, when it asks, which versions this mote runs. */
configuration MSurveyC {
}
implementation {
  components MSurveyP, MCollectionC, MCapsuleStoreP, MErrorStateP, MInboxC, new MRoutedSenderC();

  MSurveyP.Tree -> MCollectionC;
  MSurveyP.Store -> MCapsuleStoreP;
  MSurveyP.ErrorState -> MErrorStateP;
  MSurveyP.Requests -> MInboxC.Receiver[AM_MATESURVEYMSG];
  MSurveyP.Routed -> MRoutedSenderC;
}
