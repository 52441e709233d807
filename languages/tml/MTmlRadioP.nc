#include "TmlTokens.h"

/**
 * Carries token messages, oldest first. A broadcast goes once. A gradient goes twice, since two
 * neighbours that cannot hear each other often relay it at the same moment. A return goes to the
 * parent until that acknowledges it. A packet of another program is ignored.
 */
module MTmlRadioP {
  provides interface TmlPort as Port;
  uses {
    interface MateSender as Data;
    interface MateSender as Answer;
    interface MateReceiver as Receiver;
    interface Timer<TMilli> as Pause;
    interface Random;
  }
}
implementation {
  // Besides the queue's kinds: an acknowledgement, and the news that a source's version is behind.
  enum { ACKNOWLEDGED = TML_RETURN + 1, BEHIND };
  enum { IDLE, PAUSING, SENDING, AWAITING };
  enum { FRONT_WORDS = 2, TRIES = 10, MOST_HOPS = 250, CHILDREN = 6, RELAY_TICKS = 32, ANSWER_TICKS = 48 };

  // A gradient's words start with its source and version, and a return's with its route.
  typedef nx_struct {
    nxle_uint16_t program;
    nx_uint8_t kind;
    nx_uint8_t token;
    nxle_uint16_t sub;
    nx_uint8_t hops;
    nx_uint8_t sequence;
  } Head;

  typedef struct {
    uint16_t child;
    uint8_t sequence;
  } LastReturn;

  uint8_t state;
  uint8_t tries;
  uint8_t sequence;
  uint16_t sentTo;
  LastReturn recent[CHILDREN];
  Head answer;
  uint16_t answerTo;
  uint16_t answerVersion;

  TmlRecord* outgoing() { return tml.image == NULL ? NULL : tmlOldest(TML_BROADCAST, TML_RETURN); }

  void pause(uint8_t next, uint16_t least, uint16_t spread) {
    state = next;
    call Pause.startOneShot(least + (call Random.rand16() & (spread - 1)));
  }

  // The wait before a relay lets the shorter path come first, and keeps neighbours from colliding.
  command void Port.look() {
    TmlRecord* message = outgoing();
    if (state == IDLE && message != NULL) {
      tries = 0;
      sequence++;
      if (message->kind == TML_GRADIENT) {
        pause(PAUSING, RELAY_TICKS, RELAY_TICKS);
      } else {
        pause(PAUSING, 0, 8);
      }
    }
  }

  command void Port.reset() {
    state = IDLE;
    sequence = call Random.rand16();
    answer.kind = 0;
    memset(recent, 0xFF, sizeof recent);
    call Pause.stop();
  }

  void finish() {
    TmlRecord* message = outgoing();
    if (message != NULL) {
      tmlRemove(&tml.queue, message);
    }
    state = IDLE;
    call Pause.stop();
    call Port.look();
  }

  event void Pause.fired() {
    if (tries++ == TRIES) {
      finish();
    } else {
      state = SENDING;
      call Data.request();
    }
  }

  event void Data.compose(MatePacket* packet) {
    TmlRecord* message = outgoing();
    Head* head = packet->payload;
    uint8_t* words = (uint8_t*)(head + 1);
    TmlGradient* gradient;
    if (state != SENDING || message == NULL) {
      return;
    }
    gradient = message->kind == TML_RETURN ? tmlGradientOf((TmlRoute*)message->data) : tmlGradient(tmlNameOf(message));
    if (message->kind != TML_BROADCAST && (gradient == NULL || (message->kind == TML_RETURN && gradient->hops == 1))) {
      finish();
      return;
    }
    head->program = tml.tag;
    head->kind = message->kind;
    head->token = message->token;
    head->sub = message->sub;
    head->hops = message->kind == TML_GRADIENT ? gradient->hops : message->extra;
    head->sequence = sequence;
    if (message->kind == TML_GRADIENT) {
      memcpy(words, gradient, 2 * FRONT_WORDS);
      words += 2 * FRONT_WORDS;
    }
    memcpy(words, message->data, 2 * message->words);
    packet->am = AM_TMLMSG;
    packet->length = words + 2 * message->words - (uint8_t*)head;
    if (message->kind == TML_RETURN) {
      // The parent may have it already, so turning to a new one would send it up twice.
      packet->destination = sentTo = tries == 1 ? gradient->parent : sentTo;
      state = AWAITING;
    } else if (message->kind == TML_GRADIENT && tries == 1) {
      state = AWAITING;
    } else {
      finish();
    }
  }

  event void Data.sent() {
    if (state == AWAITING) {
      pause(AWAITING, ANSWER_TICKS + MATE_LOW_POWER_LISTENING, tries < 3 ? 32 : 128);
    }
  }

  void reply(uint16_t to, const Head* head, uint8_t kind) {
    answer = *head;
    answer.kind = kind;
    answerTo = to;
    call Answer.request();
  }

  event void Answer.compose(MatePacket* packet) {
    if (answer.kind != 0) {
      memcpy(packet->payload, &answer, sizeof answer);
      memcpy((Head*)packet->payload + 1, &answerVersion, sizeof answerVersion);
      packet->destination = answerTo;
      packet->am = AM_TMLMSG;
      packet->length = sizeof answer + sizeof answerVersion;
    }
  }

  event void Answer.sent() { call Port.look(); }

  void hearGradient(uint16_t from, const Head* head, TmlName name, const uint16_t* words, uint8_t count) {
    TmlGradient* known = tmlGradient(name);
    int16_t lead = known == NULL ? 1 : words[1] - known->version;
    TmlRecord* object;
    if (lead == 0 && words[0] == known->source) {
      if (head->hops + 1 < known->hops) {
        known->hops = head->hops + 1;
        known->parent = from;
      }
    } else if (lead < 0 || (lead == 0 && words[0] < known->source)) {
      // A source that has rebooted counts from 0 again, and would be ignored for long.
      if (head->hops == 1 && lead < 0) {
        answerVersion = known->version;
        reply(from, head, BEHIND);
      }
    } else if (tmlAdmits(count)) {
      tmlQueue(TML_READY, name, 0, words + FRONT_WORDS, count);
      // If the store is full, the handler's start reports that.
      if ((object = tmlObject(name)) != NULL) {
        known = memcpy(object->data, words, 2 * FRONT_WORDS);
        known->parent = from;
        known->hops = head->hops + 1;
        known->relayed = FALSE;
      }
    }
  }

  // A child sends one return until it is acknowledged, so only its last can come twice.
  void hearReturn(uint16_t from, const Head* head, TmlName name, const uint16_t* words, uint8_t count) {
    const TmlRoute* route = (const TmlRoute*)words;
    uint8_t at = 0;
    while (at < CHILDREN - 1 && recent[at].child != from) {
      at++;
    }
    if ((route->aggregator != 0 && (count > 2 || tmlToken(route->aggregator) == NULL)) ||
        ((recent[at].child != from || recent[at].sequence != head->sequence) &&
         !tmlReturn(name, route, words + FRONT_WORDS, count, head->hops + 1, FALSE))) {
      return;
    }
    memmove(recent + 1, recent, at * sizeof *recent);
    recent[0].child = from;
    recent[0].sequence = head->sequence;
    reply(from, head, ACKNOWLEDGED);
  }

  event void Receiver.receive(uint16_t source, void* payload, uint8_t length) {
    const Head* head = payload;
    uint16_t words[FRONT_WORDS + TML_MOST_RADIO_WORDS];
    uint8_t count = (uint8_t)(length - sizeof *head) / 2;
    TmlGradient* own;
    TmlName name;
    if (tml.image == NULL || length < sizeof *head || length > sizeof *head + sizeof words ||
        head->program != tml.tag || !tmlCanReceive(head->token) || head->hops > MOST_HOPS) {
      return;
    }
    memcpy(words, head + 1, 2 * count);
    name.sub = head->sub;
    name.token = head->token;
    if (head->kind == TML_BROADCAST && tmlAdmits(count)) {
      tmlQueue(TML_READY, name, 0, words, count);
    } else if (head->kind == ACKNOWLEDGED && state >= SENDING && source == sentTo && head->sequence == sequence) {
      finish();
    } else if (head->kind == BEHIND && count != 0 && (own = tmlGradient(name)) != NULL && own->hops == 1) {
      own->version = (int16_t)(words[0] - own->version) > 0 ? words[0] : own->version;
    } else if (head->kind == TML_GRADIENT && count >= FRONT_WORDS && head->hops != 0 && !tmlIsBase(name.token) &&
               tmlToken(name.token)->isGradient) {
      hearGradient(source, head, name, words, count - FRONT_WORDS);
    } else if (head->kind == TML_RETURN && count >= FRONT_WORDS) {
      hearReturn(source, head, name, words, count - FRONT_WORDS);
    }
    signal Port.queued();
  }
}
