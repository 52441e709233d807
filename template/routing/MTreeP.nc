#include "Mate.h"

/**
 * Chooses the parent through which a packet needs the fewest transmissions. A link's quality is
 * learnt from missed beacons and, once it carries data, from acknowledgements.
 */
module MTreeP {
  provides interface MateTree as Tree;
  uses {
    interface MateTrickle as Trickle;
    interface MateSender as Radio;
    interface MateReceiver as Beacons;
  }
}
implementation {
  enum {
    NEIGHBOURS = 4,
    ONE_HOP = 8,
    // Costs that climb this high come from a loop that has lost the root.
    MAX_COST = 250 * ONE_HOP,
    WORTH_A_SWITCH = 3 * ONE_HOP / 2,
    FIRST_QUALITY = 208,
    DEAD_QUALITY = 32,
    NO_ROUTE = 0xFFFF,
  };

  typedef struct {
    uint16_t id;
    uint16_t cost;
    uint8_t quality;  // the share that gets through, of 256; 0 marks a free entry
    uint8_t seqno;
    uint8_t depth;
  } Neighbour;

  Neighbour neighbours[NEIGHBOURS];
  Neighbour* parent;
  uint16_t advertised = NO_ROUTE;
  uint8_t seqno;
  uint8_t survey;
  bool surveyDue;

  uint16_t costThrough(Neighbour* neighbour) {
    if (neighbour == NULL || neighbour->quality < DEAD_QUALITY || neighbour->cost > MAX_COST) {
      return NO_ROUTE;
    }
    return neighbour->cost + (uint16_t)(ONE_HOP * 256) / neighbour->quality;
  }

  command uint16_t Tree.cost() { return TOS_NODE_ID == 0 ? 0 : costThrough(parent); }

  command uint16_t Tree.parent() { return parent == NULL ? MATE_BROADCAST : parent->id; }

  command void Tree.start() { call Trickle.start(); }

  command uint8_t Tree.depth() { return TOS_NODE_ID == 0 ? 0 : parent == NULL ? 0xFF : parent->depth + 1; }

  void joinSurvey(uint8_t number) {
    survey = number;
    surveyDue = TRUE;
    call Trickle.start();
    call Trickle.inconsistent();
  }

  command void Tree.announce() { call Radio.request(); }

  command void Tree.startSurvey() { joinSurvey(survey + 1); }

  Neighbour* find(uint16_t id) {
    Neighbour* neighbour;
    for (neighbour = neighbours; neighbour < neighbours + NEIGHBOURS; neighbour++) {
      if (neighbour->quality != 0 && neighbour->id == id) {
        return neighbour;
      }
    }
    return NULL;
  }

  void chooseParent() {
    bool hadRoute = parent != NULL;
    uint16_t best = costThrough(parent);
    uint16_t cost;
    Neighbour* neighbour;
    if (best == NO_ROUTE) {
      parent = NULL;
    } else {
      best = best > WORTH_A_SWITCH ? best - WORTH_A_SWITCH : 0;
    }
    for (neighbour = neighbours; neighbour < neighbours + NEIGHBOURS; neighbour++) {
      cost = costThrough(neighbour);
      if (cost < best) {
        best = cost;
        parent = neighbour;
      }
    }
    cost = call Tree.cost();
    if ((cost > advertised ? cost - advertised : advertised - cost) > 2 * ONE_HOP + cost / 4) {
      call Trickle.inconsistent();
    }
    if (!hadRoute && parent != NULL) {
      signal Tree.routeFound();
    }
  }

  void observe(Neighbour* neighbour, bool gotThrough) {
    neighbour->quality += (gotThrough ? 31 : 0) - neighbour->quality / 8;
  }

  command void Tree.acknowledged(uint16_t id, uint16_t itsCost) {
    Neighbour* neighbour = find(id);
    if (neighbour != NULL) {
      neighbour->cost = itsCost;
      observe(neighbour, TRUE);
      chooseParent();
    }
  }

  command void Tree.unacknowledged(uint16_t id) {
    Neighbour* neighbour = find(id);
    if (neighbour != NULL) {
      observe(neighbour, FALSE);
      chooseParent();
    }
  }

  command void Tree.heardChild(uint16_t id) {
    Neighbour* neighbour = find(id);
    call Trickle.start();
    if (neighbour != NULL) {
      neighbour->cost = NO_ROUTE;
      chooseParent();
    }
  }

  // The entry for a newcomer: the worst one, if the newcomer beats it.
  Neighbour* admit(uint16_t cost) {
    Neighbour* worst = NULL;
    Neighbour* neighbour;
    for (neighbour = neighbours; neighbour < neighbours + NEIGHBOURS; neighbour++) {
      if (neighbour != parent && (worst == NULL || costThrough(neighbour) > costThrough(worst))) {
        worst = neighbour;
      }
    }
    return cost <= MAX_COST && cost + WORTH_A_SWITCH < costThrough(worst) ? worst : NULL;
  }

  event void Beacons.receive(uint16_t source, void* payload, uint8_t length) {
    MateBeaconMsg* beacon = payload;
    Neighbour* neighbour = find(source);
    uint16_t cost;
    if (length != sizeof *beacon || source == MATE_FROM_HOST) {
      return;
    }
    call Trickle.start();
    // Numbers wrap. A root that has rebooted learns the last one here, and so surveys afresh.
    if ((int8_t)(beacon->survey - survey) > 0) {
      joinSurvey(beacon->survey + (TOS_NODE_ID == 0));
    } else if (beacon->survey != survey || (beacon->cost == NO_ROUTE && call Tree.cost() != NO_ROUTE)) {
      call Trickle.inconsistent();
    }
    if (TOS_NODE_ID == 0) {
      return;
    }
    cost = beacon->parent == TOS_NODE_ID ? NO_ROUTE : beacon->cost;
    if (neighbour != NULL) {
      if ((uint8_t)(beacon->seqno - neighbour->seqno) != 1) {
        observe(neighbour, FALSE);
      }
      observe(neighbour, TRUE);
    } else if ((neighbour = admit(cost)) != NULL) {
      neighbour->id = source;
      neighbour->quality = FIRST_QUALITY;
    } else {
      return;
    }
    neighbour->cost = cost;
    neighbour->seqno = beacon->seqno;
    neighbour->depth = beacon->depth;
    chooseParent();
  }

  // Answering at a beacon's random moment keeps neighbours from answering at once.
  event void Trickle.transmit() {
    call Radio.request();
    if (surveyDue) {
      surveyDue = FALSE;
      signal Tree.surveyed();
    }
  }

  event void Radio.compose(MatePacket* packet) {
    MateBeaconMsg* beacon = packet->payload;
    advertised = call Tree.cost();
    beacon->cost = advertised;
    beacon->parent = call Tree.parent();
    beacon->seqno = ++seqno;
    beacon->depth = call Tree.depth();
    beacon->survey = survey;
    packet->am = AM_MATEBEACONMSG;
    packet->length = sizeof *beacon;
  }

  event void Radio.sent() {}
}
