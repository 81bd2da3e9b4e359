/* Stand-ins for the two other applications on board. */
#ifndef PEERS_H
#define PEERS_H

#include "mission.h"

/* Registers the links to ANSWERING_PEER, which answers (17,1), and to SILENT_PEER. */
CrFwStatus_t peersConnect(void);

#endif
