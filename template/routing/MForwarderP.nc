#include "Mate.h"

/**
 * Passes packets to the parent until it acknowledges them. A mote whose queue is full stays silent,
 * which slows its children down instead of losing their data.
 */
module MForwarderP {
  provides {
    interface MateSender as Sender[uint8_t client];
    interface MateIntercept as Intercept;
  }
  uses {
    interface MateTree as Tree;
    interface MateSender as Data;
    interface MateSender as Ack;
    interface MateSender as Host;
    interface MateReceiver as DataIn;
    interface MateReceiver as AckIn;
    interface Timer<TMilli>;
    interface Random;
  }
}
implementation {
  enum {
    CLIENTS = uniqueCount("MCollectionC.Sender"),
    FORWARDED = 0xFF,
    QUEUE_LENGTH = 2,
    CHILDREN = 8,
    TRIES = 40,
    TRIES_WITH_ONE_PARENT = 20,
    MAX_HOPS = 250,
    ACK_TICKS = 64,
    LONGEST = sizeof(MateRoutingHeader) + MATE_ROUTED_LENGTH,
  };

  typedef struct {
    uint8_t length;
    uint8_t client;
    uint8_t bytes[LONGEST];
  } Entry;

  // A child sends one packet until it is acknowledged, so only its last can come twice. The mark
  // includes the hop count, which tells a packet that has gone round a loop from a repeat.
  typedef struct {
    uint16_t child;
    uint16_t mark;
  } LastPacket;

  Entry queue[QUEUE_LENGTH];
  uint8_t queued;
  LastPacket recent[CHILDREN];
  uint8_t askingSet[(CLIENTS + 7) / 8];
  uint16_t seqno;
  bool sending;
  uint8_t tries;
  uint16_t sentTo;
  uint16_t ackTo;
  MateRouteAckMsg ack;

  MateRoutingHeader* headerOf(Entry* entry) { return (MateRoutingHeader*)entry->bytes; }

  void enqueueOwn(uint8_t client) {
    Entry* entry = memset(&queue[queued], 0, sizeof(Entry));
    MatePacket packet;
    packet.am = 0;
    packet.payload = entry->bytes + sizeof(MateRoutingHeader);
    signal Sender.compose[client](&packet);
    if (packet.am != 0) {
      // A random start keeps a rebooted mote's packets from passing for old ones.
      seqno = seqno == 0 ? call Random.rand16() : seqno + 1;
      headerOf(entry)->originaddr = TOS_NODE_ID;
      headerOf(entry)->seqno = seqno;
#if MATE_ROUTING_LQI
      headerOf(entry)->originseqno = seqno;
#endif
      entry->length = sizeof(MateRoutingHeader) + packet.length;
      entry->client = client;
      queued++;
    }
  }

  task void advance() {
    uint8_t client;
    for (client = 0; client < CLIENTS && queued < QUEUE_LENGTH; client++) {
      if (mateInSet(askingSet, client)) {
        mateRemoveFromSet(askingSet, client);
        enqueueOwn(client);
      }
    }
    if (queued == 0 || sending) {
      return;
    }
    if (TOS_NODE_ID == 0) {
      sending = TRUE;
      call Host.request();
    } else if (call Tree.parent() != MATE_BROADCAST) {
      sending = TRUE;
      call Data.request();
    }
  }

  void finishHead() {
    uint8_t client = queue[0].client;
    memmove(queue, queue + 1, --queued * sizeof(Entry));
    sending = FALSE;
    tries = 0;
    post advance();
    signal Sender.sent[client]();
  }

  command void Sender.request[uint8_t client]() {
    mateAddToSet(askingSet, client);
    call Tree.start();
    post advance();
  }

  void composeHead(MatePacket* packet, uint8_t am, uint8_t skip) {
    packet->am = am;
    packet->length = queue[0].length - skip;
    memcpy(packet->payload, queue[0].bytes + skip, packet->length);
  }

  // Only these types are unwrapped, so the radio cannot put words in the root's mouth.
  event void Host.compose(MatePacket* packet) {
    uint8_t type = queue[0].bytes[sizeof(MateRoutingHeader)];
    bool enclosed = type == AM_MATEERRORMSG || type == AM_MATEREPORTMSG;
    if (MATE_WHOLE_PROGRAM && type == AM_MATEROUTEDSTRINGMSG) {
      // A string keeps the routing header, which names its origin, and loses the type behind it.
      composeHead(packet, type, 1);
      memcpy(packet->payload, queue[0].bytes, sizeof(MateRoutingHeader));
      return;
    }
    composeHead(packet, enclosed ? type : AM_MATEROUTEMSG, enclosed ? sizeof(MateRoutingHeader) + 1 : 0);
  }

  event void Host.sent() { finishHead(); }

  // The parent may have the packet and only its acknowledgement be lost. Turning to another at once
  // would then send two copies up the tree.
  event void Data.compose(MatePacket* packet) {
    if (tries % TRIES_WITH_ONE_PARENT == 0) {
      sentTo = call Tree.parent();
    }
    if (sentTo == MATE_BROADCAST) {
      sending = FALSE;
      return;
    }
    headerOf(queue)->sourceaddr = TOS_NODE_ID;
    composeHead(packet, AM_MATEROUTEMSG, 0);
    packet->destination = sentTo;
  }

  // The wait spreads wider with each try, so that motes hidden from each other fall out of step.
  event void Data.sent() {
    uint16_t spread = ACK_TICKS << (tries < 4 ? tries : 4);
    call Timer.startOneShot(ACK_TICKS + (call Random.rand16() & (spread - 1)));
  }

  event void Timer.fired() {
    sending = FALSE;
    call Tree.unacknowledged(sentTo);
    if (++tries == TRIES) {
      finishHead();
    }
    post advance();
  }

  event void AckIn.receive(uint16_t source, void* payload, uint8_t length) {
    MateRouteAckMsg* message = payload;
    if (length == sizeof *message && call Timer.isRunning() && source == sentTo &&
        message->originaddr == headerOf(queue)->originaddr &&
        message->seqno == headerOf(queue)->seqno) {
      call Timer.stop();
      call Tree.acknowledged(source, message->cost);
      finishHead();
    }
  }

  // Moves the child's entry to the front. A new child takes that of the one heard longest ago.
  void recall(uint16_t child) {
    LastPacket found;
    uint8_t at = 0;
    while (at < CHILDREN - 1 && recent[at].child != child) {
      at++;
    }
    found.child = child;
    found.mark = recent[at].mark;
    memmove(recent + 1, recent, at * sizeof found);
    recent[0] = found;
  }

  event void DataIn.receive(uint16_t source, void* payload, uint8_t length) {
    MateRoutingHeader* header = payload;
    uint16_t mark;
    if (length <= sizeof *header || length > LONGEST || source == MATE_FROM_HOST) {
      return;
    }
    call Tree.heardChild(source);
    recall(source);
    mark = (uint16_t)header->seqno + header->originaddr * 251u + header->hopcount * 4099u;
    if (header->hopcount < MAX_HOPS && recent[0].mark != mark) {
      Entry* entry = &queue[queued];
      uint8_t fate;
      if (queued == QUEUE_LENGTH ||
          (fate = signal Intercept.arriving(header + 1, length - sizeof *header)) ==
              MATE_INTERCEPT_LATER) {
        return;
      }
      recent[0].mark = mark;
      memcpy(entry->bytes, payload, length);
      headerOf(entry)->hopcount = header->hopcount + 1;
      entry->length = length;
      entry->client = FORWARDED;
      queued += fate == MATE_INTERCEPT_PASS;
    }
    ack.originaddr = header->originaddr;
    ack.seqno = header->seqno;
    ackTo = source;
    call Ack.request();
  }

  event void Ack.compose(MatePacket* packet) {
    ack.cost = call Tree.cost();
    memcpy(packet->payload, &ack, sizeof ack);
    packet->destination = ackTo;
    packet->am = AM_MATEROUTEACKMSG;
    packet->length = sizeof ack;
  }

  // Forwarding waits for the acknowledgement, so that the child does not.
  event void Ack.sent() { post advance(); }

  event void Tree.routeFound() { post advance(); }

  event void Tree.surveyed() {}

  default event uint8_t Intercept.arriving(void* payload, uint8_t length) {
    return MATE_INTERCEPT_PASS;
  }

  default event void Sender.compose[uint8_t client](MatePacket* packet) {}
  default event void Sender.sent[uint8_t client]() {}
}
