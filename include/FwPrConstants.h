/* The types of FW Profile procedures. */
#ifndef CORDET_FWPRCONSTANTS_H
#define CORDET_FWPRCONSTANTS_H

/** A procedure. */
typedef struct FwPrDesc* FwPrDesc_t;

typedef int FwPrBool_t;
typedef unsigned char FwPrCounterU1_t;
typedef unsigned short FwPrCounterU2_t;
typedef unsigned int FwPrCounterU3_t;
typedef unsigned long FwPrCounterU4_t;
typedef signed char FwPrCounterS1_t;

typedef void (*FwPrAction_t)(FwPrDesc_t);
typedef FwPrBool_t (*FwPrGuard_t)(FwPrDesc_t);

/** The error code of a procedure, and the result of its check. */
typedef enum {
    prSuccess = 1,
    prOutOfMemory = 2,
    prWrongNOfActions = 3,
    prWrongNOfGuards = 4,
    prIllActNodeId = 5,
    prActNodeIdInUse = 6,
    prIllDecNodeId = 7,
    prDecNodeIdInUse = 8,
    prTooManyActions = 9,
    prTooManyGuards = 10,
    prNullAction = 11,
    prTooManyOutFlows = 12,
    prIllNOfOutFlows = 13,
    prTooManyFlows = 14,
    prIllFlowSrc = 15,
    prConfigErr = 16,
    prNullActNode = 17,
    prNullDecNode = 18,
    prNullFlow = 19,
    prUndefinedFlowSrc = 20,
    prIllegalADest = 21,
    prIllegalDDest = 22,
    prTooFewActions = 23,
    prTooFewGuards = 24,
    prFlowErr = 25,
    prUndefAction = 26,
    prUndefGuard = 27,
    prNotDerivedPr = 28,
    prUnreachableANode = 29,
    prUnreachableDNode = 30
} FwPrErrCode_t;

#endif
