# The simulator: one mote's firmware, linked to the kernel that runs any number of copies of it.
SIM = build/sim
SIM_CFLAGS ?= -O2 -g
KERNEL = $(wildcard platforms/sim/kernel/*.c platforms/sim/native/*.c)

# A 32-bit nescc would take the host for 32-bit too, so the host is described to it.
SIM_POINTER = $(shell expr `getconf LONG_BIT` / 8)
SIM_MACHINE = pcc_bitfield_type_matters=true empty_field_boundary=32 structure_size_boundary=8 \
  pointer=$(SIM_POINTER),$(SIM_POINTER) float=4,4 double=8,8 long_double=16,16 short=2,2 int=4,4 \
  long=$(SIM_POINTER),$(SIM_POINTER) long_long=8,8 int1248_align=1,2,4,8 \
  wchar_size_size=4,$(SIM_POINTER) char_wchar_signed=true,true

.PHONY: sim
sim: $(SIM)/main.elf

$(SIM)/app.c: $(SOURCES) $(wildcard platforms/sim/*.*)
	mkdir -p $(SIM)
	NESC_MACHINE="$(SIM_MACHINE)" "$(NESCC)" $(NESC_FLAGS) -fnesc-target=env -fnesc-cfile=$@ \
	  -Iplatforms/sim -Iplatforms/common $(CFLAGS) $(COMPONENT).nc

# All of a mote's variables go into one section, which the kernel swaps between motes.
$(SIM)/mote.o: $(SIM)/app.c
	$(CC) $(SIM_CFLAGS) -w -fgnu89-inline -fno-pie -fno-common -fno-strict-aliasing -c $< -o $(SIM)/app.o
	objcopy --rename-section .data=mote_state \
	  --rename-section .bss=mote_state,alloc,load,contents,data $(SIM)/app.o $@

$(SIM)/main.elf: $(SIM)/mote.o $(KERNEL)
	$(CC) $(SIM_CFLAGS) -Wall -Wextra -fno-pie -no-pie -Iplatforms/sim/kernel $^ -lm -o $@
