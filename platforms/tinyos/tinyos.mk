# TinyOS 2 motes. The tree's own rules do the work, so `make micaz install,3` is as for any application.
ifeq ($(wildcard $(TINYOS_ROOT_DIR)/Makefile.include)$(wildcard $(MAKERULES)),)
$(error No TinyOS tree was found. Clone https://github.com/tinyos/tinyos-main, install its tools, \
  and set TINYOS_ROOT_DIR to it. For TinyOS 2.1.2, set MAKERULES)
endif

# The boards of a mica, as TinyOS names them. A mica sensor with no board named is the MTS300's.
ifeq ($(filter telos%,$(MAKECMDGOALS)),)
TINYOS_BOARDS = $(if $(filter basicsb,$(MATE_BOARDS)),basicsb,$(if $(filter MSB%,$(MATE_SENSORS)),mts300)) \
  $(if $(filter THUM TTEMP,$(MATE_SENSORS)),mts400)
endif

CFLAGS += -Iplatforms/tinyos $(MATE_SENSORS:%=-DMATE_READS_%) -fno-strict-aliasing

# The MTS300's driver must be told the revision: MTS300CA, MTS300CB, MTS310CA or MTS310CB.
MTS_REVISION ?= MTS310CB
CFLAGS += -D$(MTS_REVISION)

# avr-gcc tells nescc only the chip's family, so the chip is named again.
CFLAGS += $(if $(filter mica%,$(MAKECMDGOALS)),-D__AVR_ATmega128__)
CFLAGS += $(if $(filter iris,$(MAKECMDGOALS)),-D__AVR_ATmega1281__=)

ifeq ($(MATE_DELUGE),1)
BOOTLOADER = tosboot
endif

# A sender stays awake for the answer to its packet.
ifneq ($(MATE_LOW_POWER_LISTENING),0)
CFLAGS += -DLOW_POWER_LISTENING -DLPL_DEF_LOCAL_WAKEUP=$(MATE_LOW_POWER_LISTENING) \
  -DLPL_DEF_REMOTE_WAKEUP=$(MATE_LOW_POWER_LISTENING) -DDELAY_AFTER_RECEIVE=200
endif

# The current tree runs $(NESC). The ncc of 2.1.2 finds nescc on the PATH.
NESC ?= "$(NESCC)"
ifneq ($(findstring /,$(NESCC)),)
export PATH := $(shell dirname "$(NESCC)"):$(PATH)
endif
ifeq ($(shell command -v nescc-wiring),)
NO_WIRING_CHECK = 1
NOWIRING = 1
endif

ifneq ($(wildcard $(TINYOS_ROOT_DIR)/Makefile.include),)
include $(TINYOS_ROOT_DIR)/Makefile.include
$(foreach board,$(TINYOS_BOARDS),$(call TOSMake_include_sensor,$(board)))
else
SENSORBOARD ?= $(firstword $(TINYOS_BOARDS))
CFLAGS += $(addprefix -board=,$(filter-out $(SENSORBOARD),$(TINYOS_BOARDS)))
include $(MAKERULES)
endif
