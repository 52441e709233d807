#include "Mate.h"

configuration SnoopContext {
}
implementation {
  components MSchemeSnoopP as P, MSchemeMailboxesC as Mailboxes, MContextsC, MateRadioC, MainC;

  P.Boot -> MainC;
  P.Overhearing -> MateRadioC;
  P.Mailbox -> Mailboxes.Snooped;
  Mailboxes.Snoop -> MContextsC.Event[MATE_CONTEXT_SNOOP];
}
