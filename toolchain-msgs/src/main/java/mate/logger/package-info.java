/**
 * Reads the data that scripts send. This package and those under {@code net.tinyos} are the public
 * interface of the library.
 *
 * <pre>{@code
 * try (BaseStation base = BaseStation.open("/dev/ttyUSB0")) {
 *   for (Reading reading : base) {
 *     System.out.println(reading.time() + " " + reading.origin() + " " + reading.values());
 *   }
 * }
 * }</pre>
 */
package mate.logger;
