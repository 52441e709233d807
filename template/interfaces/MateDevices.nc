/** A platform's outputs besides the LEDs. */
interface MateDevices {
  command void setSounder(bool on);

  /** The radio's potentiometer: lower is stronger. A radio without one ignores it. */
  command void setRadioAttenuation(uint8_t level);
}
