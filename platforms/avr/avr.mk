# Bare AVR chips, and the emulator that runs their images.
AVR_CHIPS = atmega128 atmega2560 atmega328p
AVR_CFLAGS ?=

# avr-gcc tells nescc only the chip's family, so the chip is named again.
AVR_atmega128 = -D__AVR_ATmega128__
AVR_atmega2560 = -D__AVR_ATmega2560__
AVR_atmega328p = -D__AVR_ATmega328P__

.PHONY: $(AVR_CHIPS) $(AVR_CHIPS:=-emulator)
$(AVR_CHIPS): %: build/%/main.elf
$(AVR_CHIPS:=-emulator): %-emulator: build/%-emulator/main.elf

$(AVR_CHIPS:%=build/%/app.c): build/%/app.c: $(SOURCES) $(wildcard platforms/avr/*.*)
	mkdir -p $(@D)
	"$(NESCC)" $(NESC_FLAGS) -gcc=avr-gcc -fnesc-target=avr -fnesc-no-inline -mmcu=$* $(AVR_$*) \
	  -fnesc-cfile=$@ -Iplatforms/avr -Iplatforms/common $(CFLAGS) $(AVR_CFLAGS) $(COMPONENT).nc

# The linker is given room to spare, so that `mate build` can say by how much a VM is too large.
$(AVR_CHIPS:%=build/%/main.elf): build/%/main.elf: build/%/app.c
	avr-gcc -mmcu=$* -Os -gdwarf-2 -w -fgnu89-inline -fno-strict-aliasing -fshort-enums -mrelax \
	  -mstrict-X -mcall-prologues -fwhole-program \
	  -Wl,--defsym=__TEXT_REGION_LENGTH__=0x40000,--defsym=__DATA_REGION_LENGTH__=0xF000 \
	  $(AVR_CFLAGS) $< -lm -o $@

$(AVR_CHIPS:%=build/%-emulator/main.elf): build/%-emulator/main.elf: \
    $(wildcard platforms/sim/kernel/*.c platforms/avr/emulator/*.c)
	mkdir -p $(@D)
	$(CC) -O2 -Wall -Wextra $(AVR_$*) -Iplatforms/sim/kernel -Iplatforms/avr $^ -lsimavr -lelf -o $@
