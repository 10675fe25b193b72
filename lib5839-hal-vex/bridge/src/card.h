// The task that owns the SD card, on which every write is slow.
#pragma once

#include <stdint.h>

void card_start(void);

// Returns FLAG_CARD_PRESENT and FLAG_CARD_FAILED, as they stand.
uint8_t card_flags(void);
