/* These two macros end in a semicolon, as in CORDET C's examples. */
#ifndef CRFWINLOADERUSERPAR_H
#define CRFWINLOADERUSERPAR_H

#include "application.h"

#define CR_FW_INLOADER_DET_REROUTING_DEST chooseNextHop;
#define CR_FW_INLOADER_SEL_INMANAGER &chooseInManager;

#endif
