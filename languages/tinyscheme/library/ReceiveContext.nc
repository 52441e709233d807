#include "Mate.h"

configuration ReceiveContext {
}
implementation {
  components MSchemeReceiveP as P, MSchemeMailboxesC as Mailboxes, MContextsC, MInboxC;

  P.Receiver -> MInboxC.Receiver[AM_MATESTRINGMSG];
  P.Mailbox -> Mailboxes.Received;
  Mailboxes.Receive -> MContextsC.Event[MATE_CONTEXT_RECEIVE];
}
