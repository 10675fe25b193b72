// The task that owns the screen. PROS locks it for each call, so even touch is read here.
#pragma once

#include "messages.h"

typedef enum { HOST_AWAITED, HOST_OTHER_VERSION, HOST_SILENT, HOST_PRESENT } HostState;

void screen_start(void);

// Hands the screen to the host while it is present, and otherwise shows the link's state.
void screen_show(HostState state);

// Fills in the touch fields and the screen's epoch.
void screen_sample(Sensors* sensors);
