#ifndef CRFWINLOADERUSERPAR_H
#define CRFWINLOADERUSERPAR_H

#include <CrFwConstants.h>

CrFwInstanceId_t selectManager(CrFwServType_t servType, CrFwServSubType_t servSubType,
                               CrFwDiscriminant_t discriminant, CrFwCmdRepType_t cmdRepType);

#define CR_FW_INLOADER_DET_REROUTING_DEST CrFwInLoaderDefGetReroutingDestination
#define CR_FW_INLOADER_SEL_INMANAGER selectManager

#endif
