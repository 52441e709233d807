// What firmware may ask of the native simulator. Each call concerns the mote that is running.
#ifndef SIM_SERVICES_H
#define SIM_SERVICES_H

#include <stdint.h>

enum { SIM_LONGEST_FRAME = 300 };

uint32_t sim_ticks(void);
void sim_set_alarm(uint32_t when);
uint32_t sim_seed(void);
void sim_show_leds(uint8_t lit);
void sim_sample(uint8_t type);
uint16_t sim_input(uint8_t input);
void sim_storage_read(uint16_t address, uint8_t* bytes, uint16_t length);
void sim_storage_write(uint16_t address, uint8_t byte);
void sim_serial_send(const uint8_t* frame, uint16_t length);
void sim_radio_send(uint16_t destination, uint8_t am, const uint8_t* payload, uint8_t length);
void sim_radio_overhear(void);
void sim_installed(uint8_t capsule, uint32_t version);
void sim_work(int16_t budgetUnits);
void sim_debug(const char* format, ...);

#endif
