/** Either command may be called more than once. */
interface StdControl {
  command error_t start();
  command error_t stop();
}
