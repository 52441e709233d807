#include "Mate.h"

module MSurveyP {
  uses {
    interface MateTree as Tree;
    interface MateCapsuleStore as Store;
    interface MateErrorState as ErrorState;
    interface MateReceiver as Requests;
    interface MateSender as Routed;
  }
}
implementation {
  event void Requests.receive(uint16_t source, void* payload, uint8_t length) {
    if (source == MATE_FROM_HOST) {
      call Tree.startSurvey();
    }
  }

  event void Tree.surveyed() { call Routed.request(); }

  event void Routed.compose(MatePacket* packet) {
    MateReportMsg* report = mateEnclose(packet, AM_MATEREPORTMSG, sizeof *report);
    uint8_t capsule;
    report->me = TOS_NODE_ID;
    report->failed = call ErrorState.hasFailed();
    for (capsule = 0; capsule < MATE_CAPSULE_NUM; capsule++) {
      MateRecord* record = call Store.live(capsule);
      if (record != NULL) {
        report->versions[capsule] = record->name.version;
      }
    }
  }

  event void Routed.sent() {}
  event void Tree.routeFound() {}
  event void Store.changing() {}
  event void Store.installed(uint8_t capsule) {}
  event void Store.changed() {}
}
