/* The types of FW Profile state machines. */
#ifndef CORDET_FWSMCONSTANTS_H
#define CORDET_FWSMCONSTANTS_H

/** The trigger that executes a machine. All others are the application's. */
#define FW_TR_EXECUTE 0

/** A state machine. */
typedef struct FwSmDesc* FwSmDesc_t;

typedef int FwSmBool_t;
typedef unsigned char FwSmCounterU1_t;
typedef unsigned short FwSmCounterU2_t;
typedef unsigned int FwSmCounterU3_t;
typedef unsigned long FwSmCounterU4_t;
typedef signed char FwSmCounterS1_t;

typedef void (*FwSmAction_t)(FwSmDesc_t);
typedef FwSmBool_t (*FwSmGuard_t)(FwSmDesc_t);

/** The error code of a state machine, and the result of its check. */
typedef enum {
    smSuccess = 1,
    smOutOfMemory = 2,
    smNullPState = 9,
    smNullCState = 10,
    smNullTrans = 11,
    smConfigErr = 16,
    smIllStateId = 22,
    smIllChoiceId = 23,
    smStateIdInUse = 26,
    smChoiceIdInUse = 27,
    smUndefinedTransSrc = 28,
    smIllegalPDest = 29,
    smIllegalCDest = 30,
    smIllNOfOutTrans = 31,
    smIllTransSrc = 34,
    smTransErr = 35,
    smTooManyTrans = 36,
    smTooManyOutTrans = 37,
    smTooManyActions = 38,
    smTooManyGuards = 39,
    smTooFewActions = 40,
    smTooFewGuards = 41,
    smNegOutTrans = 42,
    smUndefAction = 43,
    smUndefGuard = 44,
    smEsmDefined = 45,
    smNotDerivedSM = 46,
    smWrongNOfActions = 47,
    smWrongNOfGuards = 48,
    smUnreachablePState = 49,
    smUnreachableCState = 50
} FwSmErrCode_t;

#endif
