/* Where the InLoader sends packets: for others to their OutStream, its own to an InManager. */
#ifndef CORDET_DEFAULT_CRFWINLOADERUSERPAR_H
#define CORDET_DEFAULT_CRFWINLOADERUSERPAR_H

#include <cordet/limits.h>

#ifndef CR_FW_INLOADER_DET_REROUTING_DEST
#define CR_FW_INLOADER_DET_REROUTING_DEST CrFwInLoaderDefGetReroutingDestination
#endif
#ifndef CR_FW_INLOADER_SEL_INMANAGER
#define CR_FW_INLOADER_SEL_INMANAGER CrFwInLoaderDefGetInManager
#endif

#endif
