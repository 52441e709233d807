/** The simulator shows these under --trace debug. The topology alone sets a radio's range. */
module MateDevicesC {
  provides interface MateDevices as Devices;
}
implementation {
  command void Devices.setSounder(bool on) { sim_debug("sounder %s", on ? "on" : "off"); }

  command void Devices.setRadioAttenuation(uint8_t level) {
    sim_debug("radio attenuation %u", level);
  }
}
