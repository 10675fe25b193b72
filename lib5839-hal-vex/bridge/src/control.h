// The task that owns the link and the devices. It calls nothing that can block.
#pragma once

void control_start(void);
