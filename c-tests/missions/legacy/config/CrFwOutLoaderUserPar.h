/* The OutLoader. */
#ifndef CRFWOUTLOADERUSERPAR_H
#define CRFWOUTLOADERUSERPAR_H

#include "application.h"

#define CR_FW_OUTLOADER_OUTMANAGER_SELECT &chooseOutManager
#define CR_FW_OUTLOADER_OUTMANAGER_ACTIVATE &activate
#define CR_FW_OUTLOADER_INITCHECK &initCheck
#define CR_FW_OUTLOADER_INITACTION &initAction
#define CR_FW_OUTLOADER_CONFIGCHECK &configCheck
#define CR_FW_OUTLOADER_CONFIGACTION &configAction
#define CR_FW_OUTLOADER_SHUTDOWNACTION &shutdownAction

#endif
