module TosDevicesP {
  provides interface MateDevices as Devices;
  uses interface GeneralIO as Sounder;
}
implementation {
  command void Devices.setSounder(bool on) {
    call Sounder.makeOutput();
    if (on) {
      call Sounder.set();
    } else {
      call Sounder.clr();
    }
  }

  // Only the first mica's radio had a potentiometer.
  command void Devices.setRadioAttenuation(uint8_t level) {}

  default async command void Sounder.makeOutput() {}
  default async command void Sounder.set() {}
  default async command void Sounder.clr() {}
}
