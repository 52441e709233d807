// TMilli is in tos.h. This file lets components written for TinyOS 2 include it as they do there.
