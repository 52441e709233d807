#include "Mate.h"

#define MATE_DRIVER(type, driver) \
  components new driver() as Reads##type; \
  TosSensorsP.Driver[MATE_TYPE_##type] -> Reads##type;

/** The drivers of the sensors that the VM's functions read. The Makefile names those. */
configuration MateSensorsC {
  provides interface Read<uint16_t>[uint8_t type];
}
implementation {
  components TosSensorsP;

  Read = TosSensorsP.Read;

#ifdef MATE_READS_VOLTAGE
  MATE_DRIVER(VOLTAGE, VoltageC)
#endif

#if defined(MATE_READS_THUM) || defined(MATE_READS_TTEMP)
  components new SensirionSht11C();

  TosSensorsP.Driver[MATE_TYPE_THUM] -> SensirionSht11C.Humidity;
  TosSensorsP.Driver[MATE_TYPE_TTEMP] -> SensirionSht11C.Temperature;
#endif

#ifdef __AVR__
#ifdef MATE_READS_MSBPHOTO
  MATE_DRIVER(MSBPHOTO, PhotoC)
#endif
#ifdef MATE_READS_MSBTEMP
  MATE_DRIVER(MSBTEMP, TempC)
#endif
#ifdef MATE_READS_MSBMIC
  MATE_DRIVER(MSBMIC, MicC)
#endif
#ifdef MATE_READS_MSBACCELX
  MATE_DRIVER(MSBACCELX, AccelXC)
#endif
#ifdef MATE_READS_MSBACCELY
  MATE_DRIVER(MSBACCELY, AccelYC)
#endif
#ifdef MATE_READS_MSBMAGX
  MATE_DRIVER(MSBMAGX, MagXC)
#endif
#ifdef MATE_READS_MSBMAGY
  MATE_DRIVER(MSBMAGY, MagYC)
#endif
#else
#ifdef MATE_READS_TPAR
  MATE_DRIVER(TPAR, HamamatsuS1087ParC)
#endif
#ifdef MATE_READS_TTSR
  MATE_DRIVER(TTSR, HamamatsuS10871TsrC)
#endif
#ifdef MATE_READS_TITEMP
  MATE_DRIVER(TITEMP, Msp430InternalTemperatureC)
#endif
#ifdef MATE_READS_TIVOLTAGE
  MATE_DRIVER(TIVOLTAGE, Msp430InternalVoltageC)
#endif
#endif
}
