#include "Mate.h"

/** Presents live capsules as handlers, and reboots the VM when they have changed. */
module MHandlerStore {
  provides {
    interface StdControl;
    interface MateHandlerStore as HandlerStore[uint8_t id];
    interface MateCode as Code;
    interface MateEngineControl as EngineControl;
  }
  uses {
    interface MateCapsuleStore as Store;
    interface MateVirus as Virus;
    interface MateAnalysis as Analysis;
    interface MateAnalysisSteps as Steps;
  }
}
implementation {
  uint8_t changedSet[(MATE_HANDLER_NUM + 7) / 8];
  uint8_t nextToAnalyze;
  uint16_t analyzedTo;
  bool moving;

  MateRecord* recordOf(uint8_t handler) {
    return handler < MATE_HANDLER_NUM ? call Store.live(MATE_WHOLE_PROGRAM ? 0 : handler) : NULL;
  }

  command const uint8_t* Code.bytes(uint8_t handler) {
    MateRecord* record = recordOf(handler);
    return record == NULL ? NULL : (const uint8_t*)record->code;
  }

  command uint16_t Code.length(uint8_t handler) {
    MateRecord* record = recordOf(handler);
    return record == NULL ? 0 : record->header.dataSize;
  }

  command result_t HandlerStore.initializeHandler[uint8_t id]() { return SUCCESS; }

  command MateHandlerOptions HandlerStore.getOptions[uint8_t id]() {
    MateRecord* record = recordOf(id);
    return record == NULL ? 0 : record->header.options;
  }

  command MateHandlerLength HandlerStore.getCodeLength[uint8_t id]() {
    return call Code.length(id);
  }

  command MateOpcode HandlerStore.getOpcode[uint8_t id](uint16_t which) {
    return which < call Code.length(id) ? (call Code.bytes(id))[which] : 0;
  }

  // A step to a task, to keep tasks short.
  task void analyzeNext() {
    uint8_t handler = nextToAnalyze;
    if (moving) {
      return;
    }
    if (handler == MATE_HANDLER_NUM) {
      signal EngineControl.reboot();
      return;
    }
    post analyzeNext();
    if (analyzedTo == 0) {
      call Analysis.clearAnalysis(handler);
    }
    analyzedTo = call Steps.analyzeFrom(handler, analyzedTo);
    if (analyzedTo != 0) {
      return;
    }
    nextToAnalyze++;
    call Analysis.analyzeCalls(handler);
    if (mateInSet(changedSet, handler)) {
      mateRemoveFromSet(changedSet, handler);
      signal HandlerStore.handlerChanged[handler]();
    }
  }

  event result_t Virus.disableExecution() {
    moving = TRUE;
    signal EngineControl.halt();
    return SUCCESS;
  }

  event result_t Virus.capsuleInstalled(MateCapsuleID id, MateCapsule* capsule) {
    mateAddToSet(changedSet, id);
    return SUCCESS;
  }

  event result_t Virus.enableExecution() {
    moving = FALSE;
    nextToAnalyze = 0;
    analyzedTo = 0;
    post analyzeNext();
    return SUCCESS;
  }

  event result_t Virus.capsuleHeard(uint8_t id) { return SUCCESS; }
  event void Virus.capsuleForce(uint8_t id) {}
  event void Store.changing() {}
  event void Store.installed(uint8_t capsule) {}
  event void Store.changed() {}

  command error_t StdControl.start() { return SUCCESS; }
  command error_t StdControl.stop() { return SUCCESS; }

  default event void HandlerStore.handlerChanged[uint8_t id]() {}
}
