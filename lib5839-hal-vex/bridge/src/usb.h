// The USB user port. Its read() and write() can block for ever, so each has a task to itself.
#pragma once

#include <stddef.h>
#include <stdint.h>

void usb_start(void);
size_t usb_receive(uint8_t* bytes, size_t most);
void usb_send(const uint8_t* wire, size_t size);
