#include "Mate.h"

/**
 * Data buffers. A buffer takes the type of its first entry and keeps it until it is cleared. A
 * command that returns FAIL has raised an error against the context and changed nothing.
 */
interface MateBuffer {
  command result_t clear(MateContext* context, MateDataBuffer* buffer);

  /** Gives an untyped buffer the value's type. TYPE_CHECK if the value cannot go in. */
  command result_t checkAndSetTypes(MateContext* context, MateDataBuffer* buffer,
                                    MateStackVariable* value);

  /** BUFFER_OVERFLOW or TYPE_CHECK. */
  command result_t append(MateContext* context, MateDataBuffer* buffer, MateStackVariable* value);
  command result_t prepend(MateContext* context, MateDataBuffer* buffer, MateStackVariable* value);

  /** Appends what fits and returns how many entries did not. INVALID_TYPE if the types differ. */
  command uint8_t concatenate(MateContext* context, MateDataBuffer* dest, MateDataBuffer* src);

  /** INDEX_OUT_OF_BOUNDS unless the index is below the size. yank also removes the entry. */
  command result_t get(MateContext* context, MateDataBuffer* buffer, uint8_t index,
                       MateStackVariable* dest);
  command result_t yank(MateContext* context, MateDataBuffer* buffer, uint8_t index,
                        MateStackVariable* dest);

  /** Writing past the end grows the buffer and fills the gap with zeros. */
  command result_t set(MateContext* context, MateDataBuffer* buffer, uint8_t index,
                       MateStackVariable* src);

  command result_t sortAscending(MateContext* context, MateDataBuffer* buffer);
  command result_t sortDescending(MateContext* context, MateDataBuffer* buffer);
}
