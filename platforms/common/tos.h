// The names of TinyOS 2 that components take for granted, for platforms that have no TinyOS.
#ifndef TOS_H
#define TOS_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef uint8_t bool;
enum { FALSE = 0, TRUE = 1 };

enum { SUCCESS, FAIL, ESIZE, ECANCEL, EOFF, EBUSY, EINVAL, ERETRY, ERESERVE, EALREADY, ENOMEM };
typedef uint8_t error_t __attribute__((combine(ecombine)));

error_t ecombine(error_t one, error_t other) { return one == other ? one : FAIL; }

// The unit of Timer<TMilli>: a tick is 1/1024 s.
typedef struct {
  int unused;
} TMilli;

uint16_t TOS_NODE_ID;

#include "MatePlatform.h"

#endif
