// Which of two capsules is newer, and the masks that name their pieces.
#ifndef MATE_EDITION_H
#define MATE_EDITION_H

#include "Mate.h"

// The tag comes from the seal. It orders different code under one version, so motes agree.
typedef struct {
  uint32_t version;
  uint16_t tag;
  uint8_t capsule;
} MateEdition;

static uint16_t mateTagOf(MateRecord* record) { return mateSealOf(record)->tag; }

// Above zero if the edition is newer than the record, below if older. No record is version 0.
static int8_t mateCompare(const MateEdition* edition, MateRecord* record) {
  uint32_t version = record == NULL ? 0 : record->name.version;
  uint16_t tag = record == NULL ? 0 : mateTagOf(record);
  if (edition->version != version) {
    return edition->version > version ? 1 : -1;
  }
  return edition->tag == tag || version == 0 ? 0 : edition->tag > tag ? 1 : -1;
}

static inline uint8_t matePiecesOf(MateRecord* record) {
  return (mateRecordSize(record) - sizeof(MateCapsuleName) - 1) / MVIRUS_CHUNK_SIZE + 1;
}

// Piece masks count from the most significant bit.
static inline bool mateHasPiece(const uint8_t* mask, uint8_t piece) {
  return mateInSet(mask, piece ^ 7);
}

static inline void mateDropPiece(uint8_t* mask, uint8_t piece) {
  mateRemoveFromSet(mask, piece ^ 7);
}

// The first of so many pieces that is in the mask, or their count if none is.
static uint8_t mateFirstPiece(const uint8_t* mask, uint8_t count) {
  uint8_t piece = 0;
  while (piece < count && !mateHasPiece(mask, piece)) {
    piece++;
  }
  return piece;
}

#endif
