// A pseudo-terminal that stands for mote 0's serial port.
#define _GNU_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "kernel.h"

static int master = -1;

const char* terminal_open(void) {
  struct termios settings;
  int slave = -1;
  master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
  if (master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0) {
    slave = open(ptsname(master), O_RDWR | O_NOCTTY);
  }
  if (slave < 0 || tcgetattr(slave, &settings) != 0) {
    perror("cannot open a pseudo-terminal");
    exit(EXIT_FAILURE);
  }
  cfmakeraw(&settings);
  tcsetattr(slave, TCSANOW, &settings);
  close(slave);
  return ptsname(master);
}

size_t terminal_read(uint8_t* bytes, size_t room) {
  ssize_t length = master < 0 ? 0 : read(master, bytes, room);
  return length < 0 ? 0 : length;
}

// As on a real port, bytes are lost while nobody has it open or the reader has fallen behind.
void terminal_write(const uint8_t* bytes, size_t length) {
  struct pollfd state = {.fd = master, .events = POLLOUT};
  if (master >= 0 && poll(&state, 1, 0) > 0 && state.revents == POLLOUT &&
      write(master, bytes, length) < 0) {
    return;
  }
}
