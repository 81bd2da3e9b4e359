/*
 * Everything that a new application needs. The prototypes are documented in cordet/api/.
 *
 * These rules hold for every function:
 *
 * - A handle that is NULL or of the wrong kind changes nothing, sets the application error code
 *   (CrFwGetAppErrCode), and gives 0, NULL or crStatusBadHandle. A released handle can still be
 *   asked for its state, but it has no packet and cannot be loaded.
 * - Any function may be called from any callback.
 * - One task calls the library, unless it is built with CORDET_LOCKING and given a lock.
 */
#ifndef CORDET_H
#define CORDET_H

#include <CrFwCmpData.h>
#include <CrFwTime.h>
#include <InRegistry/CrFwInRegistry.h>
#include <OutCmp/CrFwOutCmp.h>
#include <Pckt/CrFwPckt.h>

#ifndef CORDET_APP_PROVIDES_SERVICES
#include <CrPsServTypeId.h>
#include <DataPool/CrPsDpFct.h>
#include <Pckt/CrPsPckt.h>

#include <Ver/CrPsVerConfig.h>

#include <Evt/CrPsEvtConfig.h>
#include <Hk/CrPsHkConfig.h>
#include <Par/CrPsParConfig.h>

#include <Mon/CrPsMonConfig.h>

#include <Lpt/CrPsLptConfig.h>

#include <Scd/CrPsScdConfig.h>

#include <Tst/CrPsTstConfig.h>

#include <Eva/CrPsEvaConfig.h>

#include <Ctrl/CrCt.h>
#endif

#endif
