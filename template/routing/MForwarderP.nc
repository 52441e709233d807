#include "Mate.h"

/**
 * Passes packets to the parent until it acknowledges them. A mote whose queue is full stays silent,
 * which slows its children down instead of losing their data.
 */
module MForwarderP {
  provides interface MateSender as Sender[uint8_t client];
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
    REMEMBERED = 8,
    TRIES = 40,
    MAX_HOPS = 250,
    ACK_TICKS = 64,
    LONGEST = sizeof(MateRoutingHeader) + MATE_ROUTED_LENGTH,
  };

  typedef struct {
    uint8_t length;
    uint8_t client;
    uint8_t bytes[LONGEST];
  } Entry;

  // The hop count tells a packet that has gone round a loop from one that was sent twice.
  typedef struct {
    uint16_t origin;
    uint8_t seqno;
    uint8_t hops;
  } Identity;

  Entry queue[QUEUE_LENGTH];
  uint8_t queued;
  Identity recent[REMEMBERED];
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

  void composeHead(MatePacket* packet) {
    memcpy(packet->payload, queue[0].bytes, queue[0].length);
    packet->am = AM_MATEROUTEMSG;
    packet->length = queue[0].length;
  }

  event void Host.compose(MatePacket* packet) { composeHead(packet); }

  event void Host.sent() { finishHead(); }

  event void Data.compose(MatePacket* packet) {
    sentTo = call Tree.parent();
    if (sentTo == MATE_BROADCAST) {
      sending = FALSE;
      return;
    }
    headerOf(queue)->sourceaddr = TOS_NODE_ID;
    composeHead(packet);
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

  bool isRecent(const Identity* identity) {
    uint8_t i;
    for (i = 0; i < REMEMBERED; i++) {
      if (memcmp(&recent[i], identity, sizeof *identity) == 0) {
        return TRUE;
      }
    }
    return FALSE;
  }

  event void DataIn.receive(uint16_t source, void* payload, uint8_t length) {
    MateRoutingHeader* header = payload;
    Identity identity;
    if (length < sizeof *header || length > LONGEST || source == MATE_FROM_HOST) {
      return;
    }
    call Tree.heardChild(source);
    identity.origin = header->originaddr;
    identity.seqno = header->seqno;
    identity.hops = TOS_NODE_ID == 0 ? 1 : header->hopcount + 1;
    if (header->hopcount < MAX_HOPS && !isRecent(&identity)) {
      Entry* entry = &queue[queued];
      if (queued == QUEUE_LENGTH) {
        return;
      }
      memmove(recent + 1, recent, sizeof recent - sizeof identity);
      recent[0] = identity;
      memcpy(entry->bytes, payload, length);
      headerOf(entry)->hopcount++;
      entry->length = length;
      entry->client = FORWARDED;
      queued++;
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

  default event void Sender.compose[uint8_t client](MatePacket* packet) {}
  default event void Sender.sent[uint8_t client]() {}
}
