package mate.wire;

import java.util.Arrays;
import java.util.Optional;

/** Why a mote stopped running scripts. The codes are those of the error message. */
public enum ErrorCause {
  TRIGGERED(0, "the script called err()"),
  INVALID_RUNNABLE(1, "a context was scheduled that could not run"),
  STACK_OVERFLOW(2, "the operand stack is full"),
  STACK_UNDERFLOW(3, "an operand is missing from the stack"),
  BUFFER_OVERFLOW(4, "the buffer is full"),
  BUFFER_UNDERFLOW(5, "the buffer is empty"),
  INDEX_OUT_OF_BOUNDS(6, "an index or argument is out of range"),
  INSTRUCTION_RUNOFF(7, "execution left the handler's code"),
  LOCK_INVALID(8, "there is no such lock"),
  LOCK_STEAL(9, "another handler holds the lock"),
  UNLOCK_INVALID(10, "the handler does not hold the lock"),
  QUEUE_ENQUEUE(11, "a context was put on two queues"),
  QUEUE_DEQUEUE(12, "a context was taken from an empty queue"),
  QUEUE_REMOVE(13, "a context was not on the queue"),
  QUEUE_INVALID(14, "a queue is damaged"),
  RSTACK_OVERFLOW(15, "the call stack is full"),
  RSTACK_UNDERFLOW(16, "the call stack is empty"),
  INVALID_ACCESS(17, "a shared variable was used without its lock"),
  TYPE_CHECK(18, "a value has the wrong type, or a variable has no value yet"),
  INVALID_TYPE(19, "two values of different types met, or a shared variable has no value yet"),
  INVALID_LOCK(20, "there is no such lock"),
  INVALID_INSTRUCTION(21, "the instruction or function cannot be used here"),
  INVALID_SENSOR(22, "the sensor or pin cannot be used so"),
  INVALID_HANDLER(23, "there is no such handler"),
  ARITHMETIC(24, "division by zero"),
  SENSOR_FAIL(25, "the sensor did not answer"),
  NOT_A_PROCEDURE(26, "what was called is not a procedure"),
  ARGUMENT_COUNT(27, "a procedure was given the wrong number of arguments"),
  BAD_VALUE(28, "a list, string or number has the wrong length, shape or size"),
  READ_ONLY(29, "a literal cannot be changed"),
  OUT_OF_MEMORY(30, "the data and the calls in progress have filled the memory");

  private final int code;
  private final String meaning;

  ErrorCause(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  public int code() {
    return code;
  }

  public String meaning() {
    return meaning;
  }

  public static Optional<ErrorCause> of(int code) {
    return Arrays.stream(values()).filter(cause -> cause.code == code).findFirst();
  }

  public static String nameOf(int code) {
    return of(code).map(ErrorCause::name).orElse("UNKNOWN");
  }
}
