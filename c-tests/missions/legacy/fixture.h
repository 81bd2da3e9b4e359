/* What the tests of the three generations share. */
#ifndef FIXTURE_H
#define FIXTURE_H

#include <BaseCmp/CrFwBaseCmp.h>
#include <CrFwCmpData.h>
#include <InRegistry/CrFwInRegistry.h>
#include <Pckt/CrFwPckt.h>
#include <UtilityFunctions/CrFwUtilityFunctions.h>

#include "application.h"
#include "harness/check.h"

enum { HOST = CR_FW_HOST_APP_ID, ALL_ACKS = 0x55 };

extern FwSmDesc_t inStream, inLoader, inManager, outStream, outManager;

/* Gives the application its first settings. No component is made. */
void powerOn(void);
/* Also brings every component to CONFIGURED, and forgets the notes of that. */
void startUp(void);
FwSmDesc_t bringUp(FwSmDesc_t component);

/* A packet from ground with no data, whose id is 77. It asks for every acknowledgement. */
CrFwPckt_t packetOf(unsigned direction, unsigned type, unsigned subtype, unsigned discriminant);
/* Gives the packet its checksum, and has it wait in the middleware. */
void arrive(CrFwPckt_t packet);
/* Also has InStream 0 collect it and the InLoader take it. */
void uplink(CrFwPckt_t packet);

/* A command of the kind whose callbacks are noted, made by the factory. */
FwSmDesc_t notedCommand(unsigned id);
FwSmDesc_t outgoing(unsigned type, unsigned subtype, unsigned discriminant, unsigned destination);
/* Loads the component, and executes OutManager 0. */
void downlink(FwSmDesc_t component);

/* Checks that the calls noted since the last check are exactly these. */
#define NOTED(...) checkNotes(HERE, (const Note[]){__VA_ARGS__, {NOTHING, {0}}})
#define NOTHING_NOTED() checkNotes(HERE, (const Note[]){{NOTHING, {0}}})
#define CALL(call) {call, {0}}
#define WITH(call, ...) \
    {                   \
        call, {         \
            __VA_ARGS__ \
        }               \
    }
#define ERROR(...)      \
    {                   \
        ERROR_REPORT, { \
            __VA_ARGS__ \
        }               \
    }
void checkNotes(Place place, const Note* expected);
void forgetNotes(void);

/* Checks the application error code, and clears it. */
#define CHECK_CODE(code) (CHECK_EQ(CrFwGetAppErrCode(), code), CrFwSetAppErrCode(crNoAppErr))

#define SPECIFIC(type, component) ((type*)((CrFwCmpData_t*)FwSmGetData(component))->cmpSpecificData)

#endif
