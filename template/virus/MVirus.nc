#include "MateEdition.h"

/**
 * The maintain state: compares neighbours' versions with this mote's under a Trickle timer, and
 * hands differences to the requester and the responder. Old code runs on through all of it.
 */
module MVirus {
  provides {
    interface MateVirus as Virus;
    interface StdControl;
  }
  uses {
    interface MateCapsuleStore as Store;
    interface MateKeeper as Keeper;
    interface MateTrickle as Trickle;
    interface MateRequester as Requester;
    interface MateResponder as Responder;
    interface MateSender as Radio;
    interface MateSender as Host;
    interface MateReceiver as Versions;
    interface MateReceiver as Statuses;
    interface MateReceiver as Chunks;
    interface MateReceiver as VersionRequests;
  }
}
implementation {
  // A neighbour's vector says nothing to the motes on this one's far side. So it does not count as
  // consistent until this mote has given its own news a few times.
  enum { ANNOUNCEMENTS = 2 };

  uint8_t unannounced;
  MateCapsule* copies[MATE_CAPSULE_NUM];
  MateVerdictMsg verdict;
  uint8_t versionBytesForHost;

  command error_t StdControl.start() {
    call Trickle.start();
    return SUCCESS;
  }

  command error_t StdControl.stop() { return SUCCESS; }

  void haveNews() {
    unannounced = ANNOUNCEMENTS;
    call Trickle.inconsistent();
  }

  event void Trickle.transmit() {
    if (!call Requester.isProgressing()) {
      unannounced -= unannounced != 0;
      call Radio.request();
    }
  }

  void composeVersions(MatePacket* packet) {
    MateVersionMsg* message = packet->payload;
    uint8_t capsule;
    for (capsule = 0; capsule < MATE_CAPSULE_NUM; capsule++) {
      MateRecord* record = call Store.live(capsule);
      if (record != NULL) {
        message->versions[capsule] = record->name.version;
        message->tag[capsule] = mateTagOf(record);
      }
    }
    packet->am = AM_MATEVERSIONMSG;
    packet->length = sizeof *message;
  }

  event void Radio.compose(MatePacket* packet) { composeVersions(packet); }

  event void Versions.receive(uint16_t source, void* payload, uint8_t length) {
    MateVersionMsg* message = payload;
    MateEdition theirs;
    uint8_t newer = 0;
    uint8_t older = 0;
    uint8_t lagging = 0;
    if (length != sizeof *message || call Keeper.isRestoring()) {
      return;
    }
    for (theirs.capsule = 0; theirs.capsule < MATE_CAPSULE_NUM; theirs.capsule++) {
      int8_t order;
      theirs.version = message->versions[theirs.capsule];
      theirs.tag = message->tag[theirs.capsule];
      order = mateCompare(&theirs, call Store.live(theirs.capsule));
      if (order < 0) {
        older++;
        lagging = theirs.capsule;
      } else if (order > 0 && !call Requester.hasRefused(&theirs)) {
        newer++;
        call Requester.want(source, &theirs);
      }
    }
    if (newer == 0 && older == 0) {
      if (unannounced == 0) {
        call Trickle.consistent();
      }
      return;
    }
    if (older == 0) {
      return;
    }
    haveNews();
    // A mote that lacks several capsules asks for them in its own order.
    if (newer == 0 && older == 1) {
      call Responder.offer(lagging, NULL);
    }
  }

  event void Statuses.receive(uint16_t source, void* payload, uint8_t length) {
    MateCapsuleStatusMsg* message = payload;
    MateEdition wanted;
    int8_t order;
    if (length < sizeof *message || message->capsuleNum >= MATE_CAPSULE_NUM) {
      return;
    }
    wanted.capsule = message->capsuleNum;
    wanted.version = message->version;
    wanted.tag = message->tag;
    order = mateCompare(&wanted, call Store.live(wanted.capsule));
    if (order <= 0) {
      call Responder.offer(wanted.capsule, order == 0 ? (uint8_t*)message->bitmask : NULL);
    }
  }

  event void Chunks.receive(uint16_t source, void* payload, uint8_t length) {
    MateCapsuleChunkMsg* message = payload;
    MateEdition edition;
    int8_t order;
    if (length < offsetof(MateCapsuleChunkMsg, tag) || message->capsuleNum >= MATE_CAPSULE_NUM ||
        message->piece >= MVIRUS_BITMASK_ENTRIES || call Keeper.isRestoring()) {
      return;
    }
    edition.capsule = message->capsuleNum;
    edition.version = message->version;
    edition.tag = length < sizeof *message ? 0 : message->tag;
    order = mateCompare(&edition, call Store.live(edition.capsule));
    if (order > 0) {
      call Requester.take(source, &edition, message->piece, (uint8_t*)message->chunk);
    } else if (order == 0) {
      call Responder.overheard(edition.capsule, message->piece);
    }
  }

  event void VersionRequests.receive(uint16_t source, void* payload, uint8_t length) {
    if (call Keeper.isRestoring()) {
      return;
    }
    if (source == MATE_FROM_HOST) {
      // The tools of Mate 2.2 send no payload, and expect the versions alone.
      versionBytesForHost = offsetof(MateVersionMsg, tag);
      if (length != 0) {
        versionBytesForHost = sizeof(MateVersionMsg);
        verdict.reason = MATE_VERDICT_IDENTITY;
        verdict.version = MATE_FINGERPRINT;
        verdict.cause = MATE_KEYED;
      }
      call Requester.forgetHost();
      call Host.request();
    } else {
      haveNews();
    }
  }

  event void Requester.judged(MateVerdictMsg* why) {
    verdict = *why;
    call Host.request();
  }

  event void Host.compose(MatePacket* packet) {
    if (verdict.reason != 0) {
      memcpy(packet->payload, &verdict, sizeof verdict);
      packet->am = AM_MATEVERDICTMSG;
      packet->length = sizeof verdict;
      verdict.reason = 0;
    } else if (versionBytesForHost != 0) {
      composeVersions(packet);
      packet->length = versionBytesForHost;
      versionBytesForHost = 0;
    }
  }

  event void Host.sent() {
    if (versionBytesForHost != 0) {
      call Host.request();
    }
  }

  event void Radio.sent() {}
  event void Keeper.saved() {}

  default command bool Keeper.isRestoring() { return FALSE; }

  event void Requester.started(uint8_t capsule) { signal Virus.capsuleHeard(capsule); }

  // Advertising the old version makes the neighbours offer the new one again.
  event void Requester.gaveUp() { haveNews(); }

  command result_t Virus.registerCapsule(MateCapsuleID id, MateCapsule* capsule) {
    if (id >= MATE_CAPSULE_NUM) {
      return FAIL;
    }
    copies[id] = capsule;
    return SUCCESS;
  }

  event void Store.changing() {
    call Responder.stop();
    signal Virus.disableExecution();
  }

  event void Store.installed(uint8_t capsule) {
    MateRecord* record = call Store.live(capsule);
    if (copies[capsule] != NULL) {
      memcpy(copies[capsule], &record->header, sizeof record->header + record->header.dataSize);
    }
    signal Virus.capsuleInstalled(capsule, copies[capsule]);
    if (record->header.options & MATE_OPTION_FORCE) {
      signal Virus.capsuleForce(capsule);
    }
  }

  // This one transmission is outside Trickle. It carries code onward at once, which lets the shortest
  // interval be long: on grid:5x5 the two together halve the packets, and save time as well.
  event void Store.changed() {
    haveNews();
    call Radio.request();
    signal Virus.enableExecution();
  }
}
