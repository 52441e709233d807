package mate.logger;

import java.time.Instant;

/**
 * A mote's report that a script failed. The mote repeats it until new code arrives.
 *
 * @param time when it reached this computer
 * @param mote the id of the mote that failed
 * @param handler the handler's number, as in the VM's constants class
 * @param cause the name of the cause, such as {@code TYPE_CHECK}
 * @param offset a byte of the failing instruction, counted from the start of the handler
 */
public record MoteError(Instant time, int mote, int handler, String cause, int offset) {}
