# The rules behind every generated Makefile. `make` alone builds for the simulator.

# `mate build --platform` finds a nescc that works; where the system has none it fetches this one.
MATE_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/mate
FETCHED_NESCC = $(shell test -x "$(MATE_CACHE)/nescc/bin/nescc" && echo "$(MATE_CACHE)/nescc/bin/nescc")
NESCC ?= $(or $(MATE_NESCC),$(FETCHED_NESCC),nescc)

# Whatever is built from a key holds that key.
ifneq ($(wildcard MateKey.h),)
$(shell mkdir -p build && chmod 700 build)
endif

TINYOS_PLATFORMS ?= micaz mica2 mica2dot iris telosa telosb

ifneq ($(filter $(TINYOS_PLATFORMS),$(MAKECMDGOALS)),)
include platforms/tinyos/tinyos.mk
else
.DELETE_ON_ERROR:
include platforms/common/common.mk
include platforms/sim/sim.mk
include platforms/avr/avr.mk

# programs.txt stays: it is the record of what the motes run.
.PHONY: clean
clean:
	rm -rf build
endif
