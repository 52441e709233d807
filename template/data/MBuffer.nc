#include "Mate.h"

module MBuffer {
  provides interface MateBuffer as Buffer;
  uses {
    interface MateError as Error;
    interface MateWork as Work;
  }
}
implementation {
  result_t fail(MateContext* context, uint8_t cause) {
    call Error.error(context, cause);
    return FAIL;
  }

  command result_t Buffer.clear(MateContext* context, MateDataBuffer* buffer) {
    memset(buffer, 0, sizeof *buffer);
    return SUCCESS;
  }

  command result_t Buffer.checkAndSetTypes(MateContext* context, MateDataBuffer* buffer,
                                           MateStackVariable* value) {
    if (!mateIsValue(value->type) ||
        (buffer->type != MATE_TYPE_NONE && buffer->type != value->type)) {
      return fail(context, MATE_ERROR_TYPE_CHECK);
    }
    buffer->type = value->type;
    return SUCCESS;
  }

  command result_t Buffer.set(MateContext* context, MateDataBuffer* buffer, uint8_t index,
                              MateStackVariable* src) {
    if (index >= MATE_BUF_LEN) {
      return fail(context, MATE_ERROR_INDEX_OUT_OF_BOUNDS);
    }
    if (call Buffer.checkAndSetTypes(context, buffer, src) != SUCCESS) {
      return FAIL;
    }
    while (buffer->size <= index) {
      buffer->entries[buffer->size++] = 0;
    }
    buffer->entries[index] = src->value.var;
    return SUCCESS;
  }

  command result_t Buffer.append(MateContext* context, MateDataBuffer* buffer,
                                 MateStackVariable* value) {
    if (buffer->size >= MATE_BUF_LEN) {
      return fail(context, MATE_ERROR_BUFFER_OVERFLOW);
    }
    return call Buffer.set(context, buffer, buffer->size, value);
  }

  command result_t Buffer.prepend(MateContext* context, MateDataBuffer* buffer,
                                  MateStackVariable* value) {
    if (call Buffer.append(context, buffer, value) != SUCCESS) {
      return FAIL;
    }
    memmove(buffer->entries + 1, buffer->entries, (buffer->size - 1) * sizeof(int16_t));
    buffer->entries[0] = value->value.var;
    return SUCCESS;
  }

  command uint8_t Buffer.concatenate(MateContext* context, MateDataBuffer* dest,
                                     MateDataBuffer* src) {
    uint8_t count = src->size;
    uint8_t i;
    if (dest->type == MATE_TYPE_NONE) {
      dest->type = src->type;
    } else if (src->type != MATE_TYPE_NONE && src->type != dest->type) {
      fail(context, MATE_ERROR_INVALID_TYPE);
      return count;
    }
    for (i = 0; i < count && dest->size < MATE_BUF_LEN; i++) {
      dest->entries[dest->size++] = src->entries[i];
    }
    return count - i;
  }

  command result_t Buffer.get(MateContext* context, MateDataBuffer* buffer, uint8_t index,
                              MateStackVariable* dest) {
    if (index >= buffer->size) {
      return fail(context, MATE_ERROR_INDEX_OUT_OF_BOUNDS);
    }
    dest->type = buffer->type;
    dest->value.var = buffer->entries[index];
    return SUCCESS;
  }

  command result_t Buffer.yank(MateContext* context, MateDataBuffer* buffer, uint8_t index,
                               MateStackVariable* dest) {
    if (call Buffer.get(context, buffer, index, dest) != SUCCESS) {
      return FAIL;
    }
    for (buffer->size--; index < buffer->size; index++) {
      buffer->entries[index] = buffer->entries[index + 1];
    }
    return SUCCESS;
  }

  // Shell sort. Complementing every bit reverses the order, so `flip` chooses the direction.
  result_t sort(MateDataBuffer* buffer, int16_t flip) {
    int16_t* entries = buffer->entries;
    uint8_t gap;
    call Work.spend((uint16_t)buffer->size * buffer->size);
    for (gap = MATE_BUF_LEN > 16 ? 13 : 1; gap != 0; gap /= 3) {
      uint8_t next;
      for (next = gap; next < buffer->size; next++) {
        int16_t moving = entries[next];
        uint8_t hole = next;
        for (; hole >= gap && (entries[hole - gap] ^ flip) > (moving ^ flip); hole -= gap) {
          entries[hole] = entries[hole - gap];
        }
        entries[hole] = moving;
      }
    }
    return SUCCESS;
  }

  command result_t Buffer.sortAscending(MateContext* context, MateDataBuffer* buffer) {
    return sort(buffer, 0);
  }

  command result_t Buffer.sortDescending(MateContext* context, MateDataBuffer* buffer) {
    return sort(buffer, -1);
  }
}
