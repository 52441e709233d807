# What the platforms without TinyOS share: the translation from nesC to C.
NESC_FLAGS = $(CPPFLAGS) -c -conly -fnesc-separator=__ -fnesc-include=tos -Wnesc-all \
  -fnesc-scheduler=SchedulerC,SchedulerC.TaskBasic,TaskBasic,TaskBasic,runTask,postTask
SOURCES = $(wildcard *.nc *.h src/* platforms/common/*)
