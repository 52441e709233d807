// Who hears whom. Links are one-way. In a mesh they are implied until one of a mote's changes.
#include "kernel.h"

enum { CERTAIN = 1 << 30 };

typedef struct {
  uint32_t to;
  uint32_t loss;
  bool cut;
} Link;

typedef struct {
  Link* links;
  uint32_t count;
  bool hears_all;
} Neighbours;

static Neighbours* neighbours;
static uint32_t common_loss;

void topology_create(void) { neighbours = allocate(NULL, mote_count, sizeof *neighbours); }

void topology_set_loss(double loss) { common_loss = loss * CERTAIN; }

void topology_mesh(void) {
  for (uint32_t mote = 0; mote < mote_count; mote++) {
    neighbours[mote].hears_all = true;
    neighbours[mote].count = mote_count - 1;
  }
}

static Link link_at(uint32_t mote, uint32_t nth) {
  if (neighbours[mote].hears_all) {
    return (Link){.to = nth < mote ? nth : nth + 1, .loss = common_loss};
  }
  return neighbours[mote].links[nth];
}

static Link* find_or_add(uint32_t from, uint32_t to) {
  Neighbours* own = &neighbours[from];
  if (own->hears_all) {
    own->links = allocate(NULL, own->count, sizeof(Link));
    for (uint32_t nth = 0; nth < own->count; nth++) {
      own->links[nth] = link_at(from, nth);
    }
    own->hears_all = false;
  }
  for (uint32_t nth = 0; nth < own->count; nth++) {
    if (own->links[nth].to == to) {
      return &own->links[nth];
    }
  }
  own->links = allocate(own->links, own->count + 1, sizeof(Link));
  own->links[own->count] = (Link){.to = to};
  return &own->links[own->count++];
}

void topology_link(uint32_t from, uint32_t to, double loss) {
  *find_or_add(from, to) = (Link){.to = to, .loss = loss < 0 ? common_loss : loss * CERTAIN};
}

void topology_cut(uint32_t from, uint32_t to) { find_or_add(from, to)->cut = true; }

uint32_t topology_degree(uint32_t mote) { return neighbours[mote].count; }

uint32_t topology_hearer(uint32_t mote, uint32_t nth) {
  Link link = link_at(mote, nth);
  return link.cut ? NO_MOTE : link.to;
}

bool topology_loses(uint32_t mote, uint32_t nth) {
  uint32_t loss = link_at(mote, nth).loss;
  return loss != 0 && random_below(CERTAIN) < loss;
}
