// Marks, then slides the live objects together in place (Jonkers, 1979). It needs no memory of its
// own and no recursion. Part of SchemeMemory.h.

SCHEME_INLINE SchemeSlot* schemeAt(SchemeValue object) { return (SchemeSlot*)(scheme.base + object); }
SCHEME_INLINE uint16_t schemeOffsetOf(SchemeSlot* slot) { return (uint8_t*)slot - scheme.base; }

// Marks what the slots refer to. Gives the lowest object that this has marked, if below `lowest`.
static SchemeSlot* schemeMarkFrom(SchemeSlot* slot, SchemeSlot* end, SchemeSlot* lowest) {
  for (; slot < end; slot++) {
    if (schemeIsOnHeap(*slot)) {
      SchemeSlot* object = schemeAt(*slot);
      if (!(*object & SCHEME_MARK)) {
        *object |= SCHEME_MARK;
        lowest = object < lowest ? object : lowest;
      }
    }
  }
  return lowest;
}

// Objects mostly refer to older ones, which lie higher. So one sweep upward finds nearly all, and it
// steps back only for a field that was changed.
static void schemeMark() {
  SchemeSlot* object = schemeMarkFrom(scheme.bottom, scheme.top, scheme.globals);
  object = schemeMarkFrom(scheme.globals, scheme.globals + scheme.globalCount, object);
  while (object < scheme.globals) {
    SchemeSlot* next = object + schemeSlotsOf(*object);
    object = *object & SCHEME_MARK && schemeHoldsValues(*object) ? schemeMarkFrom(object + 1, next, next) : next;
  }
}

// Chains each slot into the header of the object that it refers to. The header, which is odd, ends
// the chain.
static void schemeThread(SchemeSlot* slot, SchemeSlot* end) {
  for (; slot < end; slot++) {
    if (schemeIsOnHeap(*slot)) {
      SchemeSlot* object = schemeAt(*slot);
      *slot = *object;
      *object = schemeOffsetOf(slot);
    }
  }
}

// Gives the slots in an object's chain its new place, and the object its header.
static uint16_t schemeUnthread(SchemeSlot* object, SchemeValue place) {
  uint16_t link = *object;
  while (!(link & 1)) {
    SchemeSlot* slot = schemeAt(link);
    link = *slot;
    *slot = place;
  }
  return *object = link;
}

static void schemeCollect() {
  SchemeSlot* object;
  SchemeSlot* packed = scheme.heap;
  SchemeSlot* newHeap = scheme.globals;
  SchemeValue place;
  uint16_t slots;
  scheme.work += 4 * (scheme.globals - scheme.heap) + (scheme.top - scheme.bottom);
  schemeMark();
  for (object = scheme.heap; object < scheme.globals; object += slots) {
    slots = schemeSlotsOf(*object);
    newHeap -= *object & SCHEME_MARK ? slots : 0;
  }
  schemeThread(scheme.bottom, scheme.top);
  schemeThread(scheme.globals, scheme.globals + scheme.globalCount);
  // The first pass mends references that point upward, and the second those that point down.
  place = schemeOffsetOf(newHeap);
  for (object = scheme.heap; object < scheme.globals; object += slots) {
    uint16_t header = schemeUnthread(object, place);
    slots = schemeSlotsOf(header);
    if (header & SCHEME_MARK) {
      place += 2 * slots;
      if (schemeHoldsValues(header)) {
        schemeThread(object + 1, object + slots);
      }
    }
  }
  place = schemeOffsetOf(newHeap);
  for (object = scheme.heap; object < scheme.globals; object += slots) {
    uint16_t header = schemeUnthread(object, place);
    slots = schemeSlotsOf(header);
    if (header & SCHEME_MARK) {
      *object = header & ~SCHEME_MARK;
      memmove(packed, object, 2 * slots);
      packed += slots;
      place += 2 * slots;
    }
  }
  scheme.heap = memmove(newHeap, scheme.heap, 2 * (packed - scheme.heap));
}
