// The only settings that a team may need to change.
#pragma once

// 0 to talk over the USB cable, or the smart port (1 to 21) that leads to an RS-485 adapter.
#ifndef BRIDGE_LINK_PORT
#define BRIDGE_LINK_PORT 0
#endif
