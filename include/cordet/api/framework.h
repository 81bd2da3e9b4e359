/* Generated from src/ffi/framework by `make headers`. */
#ifndef CORDET_API_FRAMEWORK_H
#define CORDET_API_FRAMEWORK_H

#include <CrFwConstants.h>
#include <cordet/api/profile.h>

/**
 * The result of every call that CORDET C does not have. Unless it is crStatusOk, the call
 * changed nothing. The numbers are fixed.
 */
typedef enum {
    /**
     * Done.
     */
    crStatusOk = 0,
    /**
     * A pointer is NULL, or a value is out of range.
     */
    crStatusBadArgument = 1,
    /**
     * A handle is NULL, released or of the wrong kind.
     */
    crStatusBadHandle = 2,
    /**
     * Nothing has that id, or that kind.
     */
    crStatusUnknown = 3,
    /**
     * That id, kind or destination is taken.
     */
    crStatusDuplicate = 4,
    /**
     * A pool, queue or table is full.
     */
    crStatusNoRoom = 5,
    /**
     * The call is not possible in the present state, such as before CrFwStart.
     */
    crStatusWrongState = 6,
    /**
     * A check refused it: a malformed packet, or a check of the application's.
     */
    crStatusRejected = 7,
    /**
     * The item cannot be written that way.
     */
    crStatusReadOnly = 8,
    /**
     * The library was built without this option.
     */
    crStatusUnsupported = 9,
    /**
     * Two activities of one activity set would write the same data item.
     */
    crStatusDataIntegrity = 10,
    /**
     * Two activity managers would execute the same activity.
     */
    crStatusActivityExclusion = 11
} CrFwStatus_t;

/**
 * The time since the mission's epoch.
 */
typedef struct {
    /**
     * Whole seconds.
     */
    unsigned int seconds;
    /**
     * The rest, in units of 1/65536 s.
     */
    unsigned short fraction;
} CrFwClockTime_t;

/**
 * Writes the current time to `now`.
 */
typedef void (*CrFwClock_t)(CrFwClockTime_t *now, void *context);

/**
 * Offers a packet to a link. Returns non-zero if the link took it, or 0 to be offered it again
 * in a later cycle. The bytes are only valid during the call.
 */
typedef CrFwBool_t (*CrFwLink_t)(const unsigned char *bytes, size_t length, void *context);

/**
 * An error report. The fields that do not apply to its code are 0.
 */
typedef struct {
    /**
     * A CrFwRepErrCode_t, or one of the CR_FW_ERR_... codes of error reports.
     */
    unsigned int errCode;
    /**
     * The type id of the reporting component.
     */
    CrFwTypeId_t typeId;
    /**
     * Its instance id.
     */
    CrFwInstanceId_t instanceId;
    /**
     * The destination that has no route.
     */
    CrFwDestSrc_t destSrc;
    /**
     * The illegal group.
     */
    CrFwGroup_t group;
    /**
     * The sequence count that was expected.
     */
    CrFwSeqCnt_t expSeqCnt;
    /**
     * The sequence count that came.
     */
    CrFwSeqCnt_t actSeqCnt;
    /**
     * The type of the component that could not be made.
     */
    CrFwServType_t servType;
    /**
     * Its subtype.
     */
    CrFwServSubType_t servSubType;
    /**
     * Its discriminant.
     */
    CrFwDiscriminant_t discriminant;
    /**
     * The length that was asked for it.
     */
    CrFwPcktLength_t length;
    /**
     * The packet concerned; only valid during the call.
     */
    CrFwPckt_t pckt;
    /**
     * The command or report concerned; only valid during the call.
     */
    FwSmDesc_t cmp;
} CrFwErrReport_t;

/**
 * Receives an error report.
 */
typedef void (*CrFwErrHandler_t)(const CrFwErrReport_t *report, void *context);

/**
 * What happened to an incoming command.
 */
typedef struct {
    /**
     * A CrFwRepInCmdOutcome_t.
     */
    unsigned int outcome;
    /**
     * For a failure, the code that service 1 reports; otherwise 1.
     */
    CrFwOutcome_t failCode;
    /**
     * The command's type.
     */
    CrFwServType_t servType;
    /**
     * Its subtype.
     */
    CrFwServSubType_t servSubType;
    /**
     * Its discriminant.
     */
    CrFwDiscriminant_t discriminant;
    /**
     * Its packet; only valid during the call.
     */
    CrFwPckt_t pckt;
    /**
     * The command, or NULL if none could be made; only valid during the call.
     */
    FwSmDesc_t inCmd;
} CrFwOutcomeReport_t;

/**
 * Receives the outcome of a command.
 */
typedef void (*CrFwOutcomeHandler_t)(const CrFwOutcomeReport_t *report, void *context);

/**
 * Takes or gives a recursive lock.
 */
typedef void (*CrFwLockAction_t)(void *context);

/**
 * A kind of incoming command. Any callback may be NULL: a check then passes, and an action
 * leaves the outcome as it is, which at first is success.
 */
typedef struct {
    /**
     * The service type.
     */
    CrFwServType_t servType;
    /**
     * The subtype.
     */
    CrFwServSubType_t servSubType;
    /**
     * The discriminant; 0 matches any.
     */
    CrFwDiscriminant_t discriminant;
    /**
     * The bytes between header and CRC. A command with more or fewer gets VER_ILL_LEN.
     */
    CrFwPcktLength_t dataLength;
    /**
     * If non-zero, dataLength is only the least.
     */
    CrFwBool_t isLengthVariable;
    /**
     * Checks the content, after the library has checked the CRC and the length. To give a
     * failure code of its own it calls CrFwSetPrOutcome before it returns 0.
     */
    CrFwBool_t (*isValid)(FwPrDesc_t prDesc);
    /**
     * Holds the command back for as long as it returns 0.
     */
    CrFwBool_t (*isReady)(FwSmDesc_t inCmd);
    /**
     * Runs once. A failure, given with CrFwInCmdFail, aborts the command.
     */
    void (*startAction)(FwSmDesc_t inCmd);
    /**
     * Does the work: once, or in each cycle while it leaves the completed flag clear.
     */
    void (*progressAction)(FwSmDesc_t inCmd);
    /**
     * Runs when the progress is completed, and decides whether the command succeeded.
     */
    void (*terminationAction)(FwSmDesc_t inCmd);
    /**
     * Runs when the start or the termination fails, or the command is aborted from outside.
     */
    void (*abortAction)(FwSmDesc_t inCmd);
} CrFwInCmdKind_t;

/**
 * A kind of incoming report. Either callback may be NULL.
 */
typedef struct {
    /**
     * The service type.
     */
    CrFwServType_t servType;
    /**
     * The subtype.
     */
    CrFwServSubType_t servSubType;
    /**
     * The discriminant; 0 matches any.
     */
    CrFwDiscriminant_t discriminant;
    /**
     * The bytes between header and CRC. A report with more or fewer is invalid.
     */
    CrFwPcktLength_t dataLength;
    /**
     * If non-zero, dataLength is only the least.
     */
    CrFwBool_t isLengthVariable;
    /**
     * Checks the content, after the library has checked the CRC and the length.
     */
    CrFwBool_t (*isValid)(FwPrDesc_t prDesc);
    /**
     * Takes the report in; CrFwInRepGetPcktFromPrDesc gives its packet.
     */
    void (*updateAction)(FwPrDesc_t prDesc);
} CrFwInRepKind_t;

/**
 * A kind of outgoing report or command. With every callback NULL it is sent once, at once,
 * unless the OutRegistry has it disabled.
 */
typedef struct {
    /**
     * The service type.
     */
    CrFwServType_t servType;
    /**
     * The subtype.
     */
    CrFwServSubType_t servSubType;
    /**
     * The discriminant; 0 matches any.
     */
    CrFwDiscriminant_t discriminant;
    /**
     * The bytes between header and CRC, when it is made with length 0.
     */
    CrFwPcktLength_t dataLength;
    /**
     * Non-zero for a command to another application.
     */
    CrFwBool_t isCommand;
    /**
     * Aborts the component if it returns 0.
     */
    CrFwBool_t (*isEnabled)(FwSmDesc_t outCmp);
    /**
     * Holds the component back for as long as it returns 0.
     */
    CrFwBool_t (*isReady)(FwSmDesc_t outCmp);
    /**
     * After each send, keeps the component for another if it returns non-zero.
     */
    CrFwBool_t (*isRepeat)(FwSmDesc_t outCmp);
    /**
     * Runs before each send.
     */
    void (*updateAction)(FwSmDesc_t outCmp);
    /**
     * Runs before each send, after the packet has its time stamp.
     */
    void (*serializeAction)(FwSmDesc_t outCmp);
    /**
     * Runs once, after the last send. An aborted component does not run it.
     */
    void (*terminationAction)(FwSmDesc_t outCmp);
} CrFwOutCmpKind_t;

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Sets the clock. Until there is one the time is 0. Gives crStatusUnsupported if the
 * application provides the time functions itself.
 */
CrFwStatus_t CrFwRegisterClock(CrFwClock_t clock, void *context);

/**
 * Sends the packets for application `dest` over `link`. Destinations that are given the same
 * link and context share an OutStream; each other link takes one of its own.
 */
CrFwStatus_t CrFwRegisterLink(CrFwDestSrc_t dest, CrFwLink_t link, void *context);

/**
 * Sets the receiver of error reports, or with NULL removes it. Gives crStatusUnsupported if the
 * application provides the CrFwRepErr functions itself.
 */
CrFwStatus_t CrFwRegisterErrHandler(CrFwErrHandler_t handler, void *context);

/**
 * Sets a receiver of command outcomes, besides service 1, or with NULL removes it. It gets every
 * failure, and the successes that a command asks to have acknowledged. Gives
 * crStatusUnsupported if the application provides the outcome functions itself.
 */
CrFwStatus_t CrFwRegisterOutcomeHandler(CrFwOutcomeHandler_t handler, void *context);

/**
 * Sets the recursive lock that every call of the library then holds. Call it once, before a
 * second task uses the library. Gives crStatusUnsupported unless CORDET_LOCKING is on.
 */
CrFwStatus_t CrFwRegisterLock(CrFwLockAction_t take, CrFwLockAction_t give, void *context);

/**
 * Takes the registered lock, if there is one: to keep a component, or a data pool variable, to
 * one task over several calls.
 */
void CrFwLock(void);

/**
 * Gives back what CrFwLock took.
 */
void CrFwUnlock(void);

/**
 * Adds a kind of incoming command, which takes the place of a service's. `kind` is copied.
 */
CrFwStatus_t CrFwRegisterInCmd(const CrFwInCmdKind_t *kind);

/**
 * Adds a kind of incoming report, which takes the place of a service's. `kind` is copied.
 */
CrFwStatus_t CrFwRegisterInRep(const CrFwInRepKind_t *kind);

/**
 * Adds a kind of outgoing report or command, which takes the place of a service's. `kind` is
 * copied.
 */
CrFwStatus_t CrFwRegisterOutCmp(const CrFwOutCmpKind_t *kind);

/**
 * Makes, starts, initialises and resets every component. On a running framework it drops
 * whatever is pending and enables every report. Gives crStatusRejected if a hook of the
 * mission's leaves a component unconfigured.
 */
CrFwStatus_t CrFwStart(void);

/**
 * Shuts every component down, and releases whatever is pending. CrFwStart starts them again.
 */
void CrFwShutdown(void);

/**
 * Runs one cycle: CrFwLoadPckts, CrFwExecuteCmds, CrFwExecuteServices, CrFwSendReports. Like
 * each of those, it gives crStatusWrongState before CrFwStart or from inside one of them.
 */
CrFwStatus_t CrFwRunCycle(void);

/**
 * Step 1 of a cycle: takes every waiting packet through the acceptance check.
 */
CrFwStatus_t CrFwLoadPckts(void);

/**
 * Step 2 of a cycle: releases the stored commands that are due, and executes the InManagers.
 */
CrFwStatus_t CrFwExecuteCmds(void);

/**
 * Step 3 of a cycle: the periodic work of the data pool and of the installed services.
 */
CrFwStatus_t CrFwExecuteServices(void);

/**
 * Step 4 of a cycle: offers the links what they refused before, and executes the OutManagers.
 */
CrFwStatus_t CrFwSendReports(void);

/**
 * Takes in one packet from a link; the bytes are copied, and may be anything.
 *
 * A malformed packet gives crStatusRejected, and a (1,2) or an error report. crStatusNoRoom
 * means that it can be offered again after the next cycle. Gives crStatusUnsupported if the
 * application provides its own packets.
 */
CrFwStatus_t CrFwReceive(const unsigned char *bytes, size_t length);

/**
 * Makes a report or command of a known kind with `length` bytes of `data`, and loads it.
 */
CrFwStatus_t CrFwSend(CrFwServType_t servType,
                      CrFwServSubType_t servSubType,
                      CrFwDestSrc_t dest,
                      const void *data,
                      size_t length);

/**
 * Starts the application state machine in START_UP, which starts the start-up procedure.
 * CrFwAppSmMake must come before this and every other CrFwAppSm call.
 */
void CrFwAppSmStart(void);

/**
 * Executes the embedded machine, and leaves START_UP, RESET or SHUTDOWN if the procedure of that
 * state has ended. It is the application that executes those procedures.
 */
void CrFwAppSmExecute(void);

/**
 * In NORMAL, enters RESET, which starts the reset procedure.
 */
void CrFwAppSmReset(void);

/**
 * In NORMAL, enters SHUTDOWN, which starts the shutdown procedure.
 */
void CrFwAppSmShutdown(void);

/**
 * Whether the application state machine is started.
 */
CrFwBool_t CrFwAppSmIsStarted(void);

/**
 * Whether the application is in START_UP.
 */
CrFwBool_t CrFwAppSmIsInStartUp(void);

/**
 * Whether the application is in NORMAL.
 */
CrFwBool_t CrFwAppSmIsInNormal(void);

/**
 * Whether the application is in RESET.
 */
CrFwBool_t CrFwAppSmIsInReset(void);

/**
 * Whether the application is in SHUTDOWN.
 */
CrFwBool_t CrFwAppSmIsInShutdown(void);

/**
 * The machine embedded in START_UP, or NULL.
 */
FwSmDesc_t CrFwAppSmGetEsmStartUp(void);

/**
 * The machine embedded in NORMAL, or NULL.
 */
FwSmDesc_t CrFwAppSmGetEsmNormal(void);

/**
 * The machine embedded in RESET, or NULL.
 */
FwSmDesc_t CrFwAppSmGetEsmReset(void);

/**
 * The machine embedded in SHUTDOWN, or NULL.
 */
FwSmDesc_t CrFwAppSmGetEsmShutdown(void);

/**
 * The bare base component: an FW Profile machine that is stopped and has no data at first. Give
 * it a CrFwCmpData_t with three procedures, or derive a component of your own from it.
 */
FwSmDesc_t CrFwBaseCmpMake(void);

/**
 * The init procedure of the bare base component: the default check, then the default action.
 */
FwPrDesc_t CrFwCmpGetInitProc(void);

/**
 * The reset procedure of the bare base component: the default check, then the default action.
 */
FwPrDesc_t CrFwCmpGetResetProc(void);

/**
 * The procedure that runs CwFwBaseCmpDummyExecAction once in each execution, and never ends.
 */
FwPrDesc_t CrFwBaseCmpGetDummyExecProc(void);

/**
 * In CREATED, runs the init check and action; outcome 1 leads to INITIALIZED.
 */
void CrFwCmpInit(FwSmDesc_t smDesc);

/**
 * In INITIALIZED or CONFIGURED, runs the configuration check and action; outcome 1 leads to
 * CONFIGURED, any other to INITIALIZED.
 */
void CrFwCmpReset(FwSmDesc_t smDesc);

/**
 * In CONFIGURED, runs the shutdown action and stops the component.
 */
void CrFwCmpShutdown(FwSmDesc_t smDesc);

/**
 * In CONFIGURED, has the component do one step of its work.
 */
void CrFwCmpExecute(FwSmDesc_t smDesc);

/**
 * Whether the component is in any state but stopped.
 */
CrFwBool_t CrFwCmpIsStarted(FwSmDesc_t smDesc);

/**
 * Whether the component is in CREATED.
 */
CrFwBool_t CrFwCmpIsInCreated(FwSmDesc_t smDesc);

/**
 * Whether the component is in INITIALIZED.
 */
CrFwBool_t CrFwCmpIsInInitialized(FwSmDesc_t smDesc);

/**
 * Whether the component is in CONFIGURED.
 */
CrFwBool_t CrFwCmpIsInConfigured(FwSmDesc_t smDesc);

/**
 * The component's instance id.
 */
CrFwInstanceId_t CrFwCmpGetInstanceId(FwSmDesc_t smDesc);

/**
 * The component's type id, such as CR_FW_INSTREAM_TYPE.
 */
CrFwTypeId_t CrFwCmpGetTypeId(FwSmDesc_t smDesc);

/**
 * The procedure that the component's init hooks are given.
 */
FwPrDesc_t CrFwCmpGetInitPr(FwSmDesc_t smDesc);

/**
 * The procedure that the component's configuration hooks are given.
 */
FwPrDesc_t CrFwCmpGetResetPr(FwSmDesc_t smDesc);

/**
 * The procedure that runs while the component is in CONFIGURED. It is the dummy one, except for
 * the InLoader, a manager and an InReport.
 */
FwPrDesc_t CrFwCmpGetExecPr(FwSmDesc_t smDesc);

/**
 * The default init check: sets outcome 1.
 */
void CrFwBaseCmpDefInitCheck(FwPrDesc_t prDesc);

/**
 * The default init action: sets outcome 1.
 */
void CrFwBaseCmpDefInitAction(FwPrDesc_t prDesc);

/**
 * The default configuration check: sets outcome 1.
 */
void CrFwBaseCmpDefConfigCheck(FwPrDesc_t prDesc);

/**
 * The default configuration action: sets outcome 1.
 */
void CrFwBaseCmpDefConfigAction(FwPrDesc_t prDesc);

/**
 * The default shutdown action: does nothing.
 */
void CrFwBaseCmpDefShutdownAction(FwSmDesc_t smDesc);

/**
 * The action of the dummy execution procedure: does nothing. CORDET C spells it Cw.
 */
void CwFwBaseCmpDummyExecAction(FwPrDesc_t prDesc);

/**
 * Applies the checks below in order. Gives the first that fails, or crConsistencyCheckSuccess.
 */
CrFwConfigCheckOutcome_t CrFwAuxConfigCheck(void);

/**
 * Whether the OutRegistry's rows are sorted, and each has a kind and an ordered range.
 */
CrFwBool_t CrFwAuxOutRegistryConfigCheck(void);

/**
 * Whether the outgoing kinds are sorted, and have a pool, lengths and OutRegistry rows.
 */
CrFwBool_t CrFwAuxOutFactoryConfigCheck(void);

/**
 * Whether the incoming command kinds are sorted, have a pool, and keep to the CR_FW_MAX_
 * figures.
 */
CrFwBool_t CrFwAuxInFactoryInCmdConfigCheck(void);

/**
 * Whether the incoming report kinds are sorted, have a pool, and keep to the CR_FW_MAX_ figures.
 */
CrFwBool_t CrFwAuxInFactoryInRepConfigCheck(void);

/**
 * Whether the OutStreams have destinations, none of them 0.
 */
CrFwBool_t CrFwAuxOutStreamConfigCheck(void);

/**
 * Whether the InStreams have sources, none of them 0.
 */
CrFwBool_t CrFwAuxInStreamConfigCheck(void);

/**
 * Always 1: the library does not build with an InRegistry of no depth.
 */
CrFwBool_t CrFwAuxInRegistryConfigCheck(void);

/**
 * Always 1: the library does not build with no InManager, or one of size 0.
 */
CrFwBool_t CrFwAuxInManagerConfigCheck(void);

/**
 * Always 1: the library does not build with no OutManager, or one of size 0.
 */
CrFwBool_t CrFwAuxOutManagerConfigCheck(void);

/**
 * The InFactory.
 */
FwSmDesc_t CrFwInFactoryMake(void);

/**
 * An InCommand that owns `pckt`; it is CONFIGURED if it is valid. On failure it gives NULL, sets
 * the application error code, and leaves the packet with the caller.
 */
FwSmDesc_t CrFwInFactoryMakeInCmd(CrFwPckt_t pckt);

/**
 * As CrFwInFactoryMakeInCmd, for an InReport.
 */
FwSmDesc_t CrFwInFactoryMakeInRep(CrFwPckt_t pckt);

/**
 * Releases an InCommand and its packet. Anything but an allocated one sets crInCmdRelErr.
 */
void CrFwInFactoryReleaseInCmd(FwSmDesc_t inCmdInstance);

/**
 * Releases an InReport and its packet. Anything but an allocated one sets crInRepRelErr.
 */
void CrFwInFactoryReleaseInRep(FwSmDesc_t inRepInstance);

/**
 * The number of InCommands in use.
 */
CrFwInFactoryPoolIndex_t CrFwInFactoryGetNOfAllocatedInCmd(void);

/**
 * The number of InReports in use.
 */
CrFwInFactoryPoolIndex_t CrFwInFactoryGetNOfAllocatedInRep(void);

/**
 * The size of the pool of InCommands.
 */
CrFwInFactoryPoolIndex_t CrFwInFactoryGetMaxNOfInCmd(void);

/**
 * The size of the pool of InReports.
 */
CrFwInFactoryPoolIndex_t CrFwInFactoryGetMaxNOfInRep(void);

/**
 * The OutFactory.
 */
FwSmDesc_t CrFwOutFactoryMake(void);

/**
 * An OutComponent with a packet of `length` bytes, or of its kind's length for 0. The caller
 * must load it or release it. On failure it gives NULL, after an error report.
 */
FwSmDesc_t CrFwOutFactoryMakeOutCmp(CrFwServType_t servType,
                                    CrFwServSubType_t subType,
                                    CrFwDiscriminant_t discriminant,
                                    CrFwPcktLength_t length);

/**
 * Releases an OutComponent and its packet. Anything but an allocated one sets crOutCmpRelErr.
 */
void CrFwOutFactoryReleaseOutCmp(FwSmDesc_t outCmpInstance);

/**
 * The number of OutComponents in use.
 */
CrFwOutFactoryPoolIndex_t CrFwOutFactoryGetNOfAllocatedOutCmp(void);

/**
 * The size of the pool of OutComponents.
 */
CrFwOutFactoryPoolIndex_t CrFwOutFactoryGetMaxNOfOutCmp(void);

/**
 * The number of instance ids that OutComponents go through before one comes again.
 */
CrFwInstanceId_t CrFwOutFactoryGetNOfInstanceId(void);

/**
 * In PROGRESS with the completed flag set, runs the termination action and ends the command.
 */
void CrFwInCmdTerminate(FwSmDesc_t smDesc);

/**
 * Aborts a command in ACCEPTED or PROGRESS: its source gets (1,4) or (1,8) with VER_CMD_ABORTED,
 * and its abort action runs. Its manager releases it in its next pass.
 */
CrFwStatus_t CrFwInCmdAbort(FwSmDesc_t smDesc);

/**
 * From an action of the command, makes that action fail: service 1 reports `code`, which must
 * not be 1, and `data`.
 */
CrFwStatus_t CrFwInCmdFail(FwSmDesc_t smDesc, CrFwOutcome_t code, unsigned int data);

/**
 * Whether the command is waiting to start.
 */
CrFwBool_t CrFwInCmdIsInAccepted(FwSmDesc_t smDesc);

/**
 * Whether the command has started and not ended.
 */
CrFwBool_t CrFwInCmdIsInProgress(FwSmDesc_t smDesc);

/**
 * Whether the command has ended in success.
 */
CrFwBool_t CrFwInCmdIsInTerminated(FwSmDesc_t smDesc);

/**
 * Whether the command has ended in failure.
 */
CrFwBool_t CrFwInCmdIsInAborted(FwSmDesc_t smDesc);

/**
 * The id of the command's progress step; 0 at first.
 */
CrFwProgressStepId_t CrFwInCmdGetProgressStepId(FwSmDesc_t smDesc);

/**
 * Sets the step id. A progress action that changes it has its success reported.
 */
void CrFwInCmdSetProgressStepId(FwSmDesc_t smDesc, CrFwProgressStepId_t stepId);

/**
 * The completed flag; 1 at first.
 */
CrFwBool_t CrFwInCmdIsProgressActionCompleted(FwSmDesc_t smDesc);

/**
 * Sets the completed flag. While it is 0 the progress action runs again in each cycle.
 */
void CrFwInCmdSetProgressActionCompleted(FwSmDesc_t smDesc, CrFwBool_t progressActionCompleted);

/**
 * The number of times that the progress action has failed.
 */
CrFwProgressStepId_t CrFwInCmdGetNOfProgressFailure(FwSmDesc_t smDesc);

/**
 * The command's source.
 */
CrFwDestSrc_t CrFwInCmdGetSrc(FwSmDesc_t smDesc);

/**
 * The command's group.
 */
CrFwGroup_t CrFwInCmdGetGroup(FwSmDesc_t smDesc);

/**
 * The command's service type.
 */
CrFwServType_t CrFwInCmdGetServType(FwSmDesc_t smDesc);

/**
 * The command's subtype.
 */
CrFwServType_t CrFwInCmdGetServSubType(FwSmDesc_t smDesc);

/**
 * The command's discriminant.
 */
CrFwDiscriminant_t CrFwInCmdGetDiscriminant(FwSmDesc_t smDesc);

/**
 * The command's sequence count.
 */
CrFwSeqCnt_t CrFwInCmdGetSeqCnt(FwSmDesc_t smDesc);

/**
 * Whether the command asks to have its acceptance acknowledged.
 */
CrFwBool_t CrFwInCmdIsAcceptAck(FwSmDesc_t smDesc);

/**
 * Whether the command asks to have its start acknowledged.
 */
CrFwBool_t CrFwInCmdIsStartAck(FwSmDesc_t smDesc);

/**
 * Whether the command asks to have its progress acknowledged.
 */
CrFwBool_t CrFwInCmdIsProgressAck(FwSmDesc_t smDesc);

/**
 * Whether the command asks to have its termination acknowledged.
 */
CrFwBool_t CrFwInCmdIsTermAck(FwSmDesc_t smDesc);

/**
 * The first byte of the command's data.
 */
CrFwPckt_t CrFwInCmdGetParStart(FwSmDesc_t smDesc);

/**
 * What CrFwPcktGetParLength gives for the command's packet.
 */
CrFwPcktLength_t CrFwInCmdGetParLength(FwSmDesc_t smDesc);

/**
 * The bytes of the command's data, without the CRC.
 */
CrFwPcktLength_t CrFwInCmdGetDataLength(FwSmDesc_t smDesc);

/**
 * The command's packet, which the command goes on owning.
 */
CrFwPckt_t CrFwInCmdGetPckt(FwSmDesc_t smDesc);

/**
 * The packet of the command whose validity check was given `prDesc`.
 */
CrFwPckt_t CrFwInCmdGetPcktFromPrDesc(FwPrDesc_t prDesc);

/**
 * The default validity check: whether the packet's CRC is right.
 */
CrFwBool_t CrFwInCmdDefValidityCheck(FwPrDesc_t prDesc);

/**
 * The report's source.
 */
CrFwDestSrc_t CrFwInRepGetSrc(FwSmDesc_t smDesc);

/**
 * The report's group.
 */
CrFwGroup_t CrFwInRepGetGroup(FwSmDesc_t smDesc);

/**
 * The report's service type.
 */
CrFwServType_t CrFwInRepGetServType(FwSmDesc_t smDesc);

/**
 * The report's subtype.
 */
CrFwServType_t CrFwInRepGetServSubType(FwSmDesc_t smDesc);

/**
 * The report's discriminant.
 */
CrFwDiscriminant_t CrFwInRepGetDiscriminant(FwSmDesc_t smDesc);

/**
 * The report's sequence count.
 */
CrFwSeqCnt_t CrFwInRepGetSeqCnt(FwSmDesc_t smDesc);

/**
 * The first byte of the report's data.
 */
CrFwPckt_t CrFwInRepGetParStart(FwSmDesc_t smDesc);

/**
 * What CrFwPcktGetParLength gives for the report's packet.
 */
CrFwPcktLength_t CrFwInRepGetParLength(FwSmDesc_t smDesc);

/**
 * The report's packet, which the report goes on owning.
 */
CrFwPckt_t CrFwInRepGetPckt(FwSmDesc_t smDesc);

/**
 * The packet of the report whose validity check or update action was given `prDesc`.
 */
CrFwPckt_t CrFwInRepGetPcktFromPrDesc(FwPrDesc_t prDesc);

/**
 * The default validity check: whether the packet's CRC is right.
 */
CrFwBool_t CrFwInRepDefValidityCheck(FwPrDesc_t prDesc);

/**
 * The InStream of that id. An id out of range gives NULL and sets crInStreamIllId.
 */
FwSmDesc_t CrFwInStreamMake(CrFwInstanceId_t inStreamId);

/**
 * The InStream that serves `src`, or NULL. An unknown source sets crInStreamUndefDest.
 */
FwSmDesc_t CrFwInStreamGet(CrFwDestSrc_t src);

/**
 * The oldest queued packet, which the caller must release, or NULL.
 */
CrFwPckt_t CrFwInStreamGetPckt(FwSmDesc_t smDesc);

/**
 * Has the stream collect every packet that its middleware has.
 */
void CrFwInStreamPcktAvail(FwSmDesc_t smDesc);

/**
 * Whether the stream is configured and has no packet.
 */
CrFwBool_t CrFwInStreamIsInWaiting(FwSmDesc_t smDesc);

/**
 * Whether the stream is configured and has a packet.
 */
CrFwBool_t CrFwInStreamIsInPcktAvail(FwSmDesc_t smDesc);

/**
 * The default init action: sets up the queue and the list of sources.
 */
void CrFwInStreamDefInitAction(FwPrDesc_t prDesc);

/**
 * The default configuration action: empties the queue and zeroes the sequence counters.
 */
void CrFwInStreamDefConfigAction(FwPrDesc_t prDesc);

/**
 * The default shutdown action: empties the queue and drops it.
 */
void CrFwInStreamDefShutdownAction(FwSmDesc_t smDesc);

/**
 * The number of queued packets.
 */
CrFwCounterU1_t CrFwInStreamGetNOfPendingPckts(FwSmDesc_t smDesc);

/**
 * The capacity of the queue.
 */
CrFwCounterU1_t CrFwInStreamGetPcktQueueSize(FwSmDesc_t smDesc);

#if !defined(CORDET_API_1_0)
/**
 * The last sequence count that came in a group.
 */
CrFwSeqCnt_t CrFwInStreamGetSeqCnt(CrFwGroup_t group);
#endif

#if !defined(CORDET_API_1_0)
/**
 * Sets the last sequence count of a group; after 0, any count may come.
 */
void CrFwInStreamSetSeqCnt(CrFwGroup_t group, CrFwSeqCnt_t seqCnt);
#endif

#if !defined(CORDET_API_1_0)
/**
 * The number of incoming groups.
 */
CrFwGroup_t CrFwInStreamGetNOfGroups(void);
#endif

#if !defined(CORDET_API_1_0)
/**
 * The number of the stream's sources.
 */
CrFwCounterU1_t CrFwInStreamGetNOfSrc(FwSmDesc_t smDesc);
#endif

#if !defined(CORDET_API_1_0)
/**
 * The stream's i-th source, counting from 1.
 */
CrFwDestSrc_t CrFwInStreamGetSrc(FwSmDesc_t smDesc, CrFwCounterU1_t i);
#endif

#if defined(CORDET_API_1_0)
/**
 * The last sequence count that came in a group of the stream.
 */
CrFwSeqCnt_t CrFwInStreamGetSeqCnt(FwSmDesc_t smDesc, CrFwGroup_t group);
#endif

#if defined(CORDET_API_1_0)
/**
 * Sets the last sequence count of a group of the stream; after 0, any count may come.
 */
void CrFwInStreamSetSeqCnt(FwSmDesc_t smDesc, CrFwGroup_t group, CrFwSeqCnt_t seqCnt);
#endif

#if defined(CORDET_API_1_0)
/**
 * The number of the stream's groups.
 */
CrFwGroup_t CrFwInStreamGetNOfGroups(FwSmDesc_t smDesc);
#endif

#if defined(CORDET_API_1_0)
/**
 * The stream's source.
 */
CrFwDestSrc_t CrFwInStreamGetSrc(FwSmDesc_t smDesc);
#endif

/**
 * The InLoader. Each Execute takes one packet from its InStream.
 */
FwSmDesc_t CrFwInLoaderMake(void);

/**
 * Chooses the InStream that the InLoader reads.
 */
void CrFwInLoaderSetInStream(FwSmDesc_t inStream);

/**
 * A rerouting function: a packet for another application goes to that one's OutStream.
 */
CrFwDestSrc_t CrFwInLoaderDefGetReroutingDestination(CrFwDestSrc_t pcktDest);

/**
 * A rerouting function: a packet for another application has an invalid destination.
 */
CrFwDestSrc_t CrFwInLoaderDefNoRerouting(CrFwDestSrc_t pcktDest);

/**
 * A choice of InManager: 0 for commands, 1 for reports.
 */
CrFwInstanceId_t CrFwInLoaderDefGetInManager(CrFwServType_t servType,
                                             CrFwServSubType_t servSubType,
                                             CrFwDiscriminant_t discriminant,
                                             CrFwCmdRepType_t cmdRepFlag);

/**
 * The OutLoader.
 */
FwSmDesc_t CrFwOutLoaderMake(void);

/**
 * Loads an OutComponent into its OutManager, and returns whether that had room. Either way the
 * caller no longer owns the component.
 */
CrFwBool_t CrFwOutLoaderLoad(FwSmDesc_t outCmp);

/**
 * A choice of OutManager: always 0.
 */
FwSmDesc_t CrFwOutLoaderDefOutManagerSelect(FwSmDesc_t outCmp);

/**
 * An activation of an OutManager that does nothing.
 */
void CrFwOutLoadDefOutManagerActivate(FwSmDesc_t outManager);

/**
 * The InManager of that id. An id out of range gives NULL and sets crInManagerIllId.
 */
FwSmDesc_t CrFwInManagerMake(CrFwInstanceId_t inManagerId);

/**
 * Hands an InCommand or an InReport to the manager. If that is full it returns 0, after an error
 * report, and the caller keeps the component.
 */
CrFwBool_t CrFwInManagerLoad(FwSmDesc_t smDesc, FwSmDesc_t inCmp);

/**
 * Aborts one of the manager's commands, as CrFwInCmdAbort does, and releases it at once. Gives
 * crStatusUnknown if the manager does not hold it.
 */
CrFwStatus_t CrFwInManagerAbort(FwSmDesc_t smDesc, FwSmDesc_t inCmd);

/**
 * Aborts and releases every command that the manager holds. Its reports stay.
 */
CrFwStatus_t CrFwInManagerAbortAll(FwSmDesc_t smDesc);

/**
 * The number of commands and reports that the manager holds.
 */
CrFwCounterU1_t CrFwInManagerGetNOfPendingInCmp(FwSmDesc_t smDesc);

/**
 * The number of successful loads since the last Reset.
 */
CrFwCounterU2_t CrFwInManagerGetNOfLoadedInCmp(FwSmDesc_t smDesc);

/**
 * The number of commands and reports that the manager can hold.
 */
CrFwCounterU1_t CrFwInManagerGetPCRLSize(FwSmDesc_t smDesc);

/**
 * The OutManager of that id. An id out of range gives NULL and sets crOutManagerIllId.
 */
FwSmDesc_t CrFwOutManagerMake(CrFwInstanceId_t outManagerId);

/**
 * Hands an OutComponent to the manager. If that is full it returns 0, after an error report, and
 * releases the component.
 */
CrFwBool_t CrFwOutManagerLoad(FwSmDesc_t smDesc, FwSmDesc_t outCmp);

/**
 * The number of components that the manager holds.
 */
CrFwCounterU1_t CrFwOutManagerGetNOfPendingOutCmp(FwSmDesc_t smDesc);

#if !defined(CORDET_API_1_0)
/**
 * The bytes in the packets of the components that the manager holds.
 */
CrFwCounterU3_t CrFwOutManagerGetSizeOfPendingOutCmp(FwSmDesc_t smDesc);
#endif

/**
 * The number of successful loads since the last Reset.
 */
CrFwCounterU2_t CrFwOutManagerGetNOfLoadedOutCmp(FwSmDesc_t smDesc);

/**
 * The number of components that the manager can hold.
 */
CrFwCounterU1_t CrFwOutManagerGetPOCLSize(FwSmDesc_t smDesc);

/**
 * Ends a pending component that has been sent for the last time, or has been disabled.
 */
void CrFwOutCmpTerminate(FwSmDesc_t smDesc);

/**
 * Whether the component has not been executed yet.
 */
CrFwBool_t CrFwOutCmpIsInLoaded(FwSmDesc_t smDesc);

/**
 * Whether the component ended because it was disabled.
 */
CrFwBool_t CrFwOutCmpIsInAborted(FwSmDesc_t smDesc);

/**
 * Whether the component has been executed and has not ended.
 */
CrFwBool_t CrFwOutCmpIsInPending(FwSmDesc_t smDesc);

/**
 * Whether the component ended after its last send.
 */
CrFwBool_t CrFwOutCmpIsInTerminated(FwSmDesc_t smDesc);

/**
 * The default enable check: whether the OutRegistry has the component enabled.
 */
CrFwBool_t CrFwOutCmpDefEnableCheck(FwSmDesc_t smDesc);

/**
 * The default serialize action: writes the instance id to the packet.
 */
void CrFwOutCmpDefSerialize(FwSmDesc_t smDesc);

/**
 * The component's destination.
 */
CrFwDestSrc_t CrFwOutCmpGetDest(FwSmDesc_t smDesc);

/**
 * Sets the component's destination. The APID of a built-in command has no room for one above 127,
 * which becomes 0 and has no route.
 */
void CrFwOutCmpSetDest(FwSmDesc_t smDesc, CrFwDestSrc_t dest);

/**
 * The component's group.
 */
CrFwGroup_t CrFwOutCmpGetGroup(FwSmDesc_t smDesc);

/**
 * Sets the component's group.
 */
void CrFwOutCmpSetGroup(FwSmDesc_t smDesc, CrFwGroup_t group);

/**
 * The component's source.
 */
CrFwDestSrc_t CrFwOutCmpGetSrc(FwSmDesc_t smDesc);

/**
 * The component's service type.
 */
CrFwServType_t CrFwOutCmpGetServType(FwSmDesc_t smDesc);

/**
 * The component's subtype.
 */
CrFwServType_t CrFwOutCmpGetServSubType(FwSmDesc_t smDesc);

/**
 * The component's discriminant.
 */
CrFwDiscriminant_t CrFwOutCmpGetDiscriminant(FwSmDesc_t smDesc);

/**
 * Sets the component's discriminant.
 */
void CrFwOutCmpSetDiscriminant(FwSmDesc_t smDesc, CrFwDiscriminant_t discriminant);

/**
 * Sets the stages that an outgoing command asks to have acknowledged.
 */
void CrFwOutCmpSetAckLevel(FwSmDesc_t smDesc,
                           CrFwBool_t accept,
                           CrFwBool_t start,
                           CrFwBool_t progress,
                           CrFwBool_t term);

/**
 * Whether it asks to have its acceptance acknowledged.
 */
CrFwBool_t CrFwOutCmpIsAcceptAck(FwSmDesc_t smDesc);

/**
 * Whether it asks to have its start acknowledged.
 */
CrFwBool_t CrFwOutCmpIsStartAck(FwSmDesc_t smDesc);

/**
 * Whether it asks to have its progress acknowledged.
 */
CrFwBool_t CrFwOutCmpIsProgressAck(FwSmDesc_t smDesc);

/**
 * Whether it asks to have its termination acknowledged.
 */
CrFwBool_t CrFwOutCmpIsTermAck(FwSmDesc_t smDesc);

/**
 * The first byte of the component's data.
 */
CrFwPckt_t CrFwOutCmpGetParStart(FwSmDesc_t smDesc);

/**
 * What CrFwPcktGetParLength gives for the component's packet.
 */
CrFwPcktLength_t CrFwOutCmpGetParLength(FwSmDesc_t smDesc);

/**
 * The length of the component's packet.
 */
CrFwPcktLength_t CrFwOutCmpGetLength(FwSmDesc_t smDesc);

/**
 * The component's packet, which the component goes on owning.
 */
CrFwPckt_t CrFwOutCmpGetPckt(FwSmDesc_t smDesc);

/**
 * The OutStream of that id. An id out of range gives NULL and sets crOutStreamIllId.
 */
FwSmDesc_t CrFwOutStreamMake(CrFwInstanceId_t outStreamId);

/**
 * The OutStream that serves `dest`, or NULL. An unknown destination sets crOutStreamUndefDest.
 */
FwSmDesc_t CrFwOutStreamGet(CrFwDestSrc_t dest);

/**
 * Hands a packet to the link, or queues a copy of it. The caller keeps the packet. One of this
 * application's gets its sequence count, type counter and CRC first.
 */
void CrFwOutStreamSend(FwSmDesc_t smDesc, CrFwPckt_t pckt);

/**
 * Offers the queued packets to the link again, until it refuses one.
 */
void CrFwOutStreamConnectionAvail(FwSmDesc_t smDesc);

/**
 * Whether the stream is configured and its queue is empty.
 */
CrFwBool_t CrFwOutStreamIsInReady(FwSmDesc_t smDesc);

/**
 * Whether the stream is configured and has packets queued.
 */
CrFwBool_t CrFwOutStreamIsInBuffering(FwSmDesc_t smDesc);

/**
 * The default init action: sets up the queue and the list of destinations.
 */
void CrFwOutStreamDefInitAction(FwPrDesc_t prDesc);

/**
 * The default configuration action: empties the queue and zeroes the handed-over counts.
 */
void CrFwOutStreamDefConfigAction(FwPrDesc_t prDesc);

/**
 * The default shutdown action: empties the queue and drops it.
 */
void CrFwOutStreamDefShutdownAction(FwSmDesc_t smDesc);

/**
 * The number of queued packets.
 */
CrFwCounterU1_t CrFwOutStreamGetNOfPendingPckts(FwSmDesc_t smDesc);

/**
 * The capacity of the queue.
 */
CrFwCounterU1_t CrFwOutStreamGetPcktQueueSize(FwSmDesc_t smDesc);

#if !defined(CORDET_API_1_0)
/**
 * The sequence count that the next packet of a group will carry.
 */
CrFwSeqCnt_t CrFwOutStreamGetSeqCnt(CrFwGroup_t group);
#endif

#if !defined(CORDET_API_1_0)
/**
 * Sets the sequence count that the next packet of a group will carry.
 */
void CrFwOutStreamSetSeqCnt(CrFwGroup_t group, CrFwSeqCnt_t seqCnt);
#endif

#if !defined(CORDET_API_1_0)
/**
 * The number of outgoing groups.
 */
CrFwGroup_t CrFwOutStreamGetNOfGroups(void);
#endif

#if !defined(CORDET_API_1_0)
/**
 * The number of the stream's destinations.
 */
CrFwCounterU1_t CrFwOutStreamGetNOfDest(FwSmDesc_t outStream);
#endif

#if !defined(CORDET_API_1_0)
/**
 * The stream's i-th destination, counting from 1.
 */
CrFwDestSrc_t CrFwOutStreamGetDest(FwSmDesc_t outStream, CrFwCounterU1_t i);
#endif

#if !defined(CORDET_API_1_0)
/**
 * The number of packets that the link has taken since the last Reset.
 */
CrFwCounterU3_t CrFwOutStreamGetNOfHandedOverPckts(FwSmDesc_t smDesc);
#endif

#if !defined(CORDET_API_1_0)
/**
 * The number of bytes that the link has taken since the last Reset.
 */
CrFwCounterU3_t CrFwOutStreamGetNOfHandedOverBytes(FwSmDesc_t smDesc);
#endif

#if !defined(CORDET_API_1_0)
/**
 * The number of message type counters.
 */
CrFwCounterU2_t CrFwOutStreamGetNOfTypeCounters(void);
#endif

#if !defined(CORDET_API_1_0)
/**
 * The type counter that the next such packet will carry, or 0 if it has none.
 */
CrFwTypeCnt_t CrFwOutStreamGetTypeCounter(CrFwDestSrc_t dest,
                                          CrFwServType_t servType,
                                          CrFwServSubType_t servSubType);
#endif

#if !defined(CORDET_API_1_0)
/**
 * Whether such packets have a type counter.
 */
CrFwBool_t CrFwOutStreamIsInDtsSet(CrFwDestSrc_t dest,
                                   CrFwServType_t servType,
                                   CrFwServSubType_t servSubType);
#endif

#if !defined(CORDET_API_1_0)
/**
 * A function for CR_FW_OUTSTREAM_SET_DTS: every outgoing type and subtype, for destination 1
 * only.
 */
void CrFwOutStreamDefSetDTS(CrFwCounterU2_t *pNofTypeCounter, CrFwDestTypeKey_t **destTypeKey);
#endif

#if defined(CORDET_API_1_0)
/**
 * The sequence count that the next packet of a group of the stream will carry.
 */
CrFwSeqCnt_t CrFwOutStreamGetSeqCnt(FwSmDesc_t smDesc, CrFwGroup_t group);
#endif

#if defined(CORDET_API_1_0)
/**
 * Sets the sequence count that the next packet of a group of the stream will carry.
 */
void CrFwOutStreamSetSeqCnt(FwSmDesc_t smDesc, CrFwGroup_t group, CrFwSeqCnt_t seqCnt);
#endif

#if defined(CORDET_API_1_0)
/**
 * The number of the stream's groups.
 */
CrFwGroup_t CrFwOutStreamGetNOfGroups(FwSmDesc_t smDesc);
#endif

#if defined(CORDET_API_1_0)
/**
 * The stream's destination.
 */
CrFwDestSrc_t CrFwOutStreamGetDest(FwSmDesc_t outStream);
#endif

/**
 * Makes an empty queue with room for `size` packets, unless its `pckt` field is not NULL. The
 * storage comes from malloc; if there is none, the capacity is 0.
 */
void CrFwPcktQueueInit(CrFwPcktQueue_t pcktQueue, CrFwCounterU1_t size);

/**
 * Appends a packet and returns 1, or returns 0 if the queue is full.
 */
CrFwBool_t CrFwPcktQueuePush(CrFwPcktQueue_t pcktQueue, CrFwPckt_t pckt);

/**
 * Removes the oldest packet and gives it to the caller, or gives NULL.
 */
CrFwPckt_t CrFwPcktQueuePop(CrFwPcktQueue_t pcktQueue);

/**
 * The oldest packet, which stays in the queue, or NULL.
 */
CrFwPckt_t CrFwPcktQueueGetOldest(CrFwPcktQueue_t pcktQueue);

/**
 * Releases every packet in the queue.
 */
void CrFwPcktQueueReset(CrFwPcktQueue_t pcktQueue);

/**
 * Releases every packet in a queue that CrFwPcktQueueInit made, and frees its storage.
 */
void CrFwPcktQueueShutdown(CrFwPcktQueue_t pcktQueue);

/**
 * Whether the queue holds no packet.
 */
CrFwBool_t CrFwPcktQueueIsEmpty(CrFwPcktQueue_t pcktQueue);

/**
 * The number of packets in the queue.
 */
CrFwCounterU1_t CrFwPcktQueueGetNOfPckts(CrFwPcktQueue_t pcktQueue);

/**
 * The capacity of the queue.
 */
CrFwCounterU1_t CrFwPcktQueueGetSize(CrFwPcktQueue_t pcktQueue);

/**
 * The InRegistry.
 */
FwSmDesc_t CrFwInRegistryMake(void);

/**
 * Adds a pending entry for an InCommand or an InReport, in place of the oldest.
 */
void CrFwInRegistryStartTracking(FwSmDesc_t inCmp);

/**
 * Changes the state in the entry of an InCommand or an InReport, if it is still there.
 */
void CrFwInRegistryUpdateState(FwSmDesc_t inCmp, CrFwInRegistryCmdRepState_t newState);

/**
 * The state in the newest entry with that instance id, or crInRegistryNotTracked.
 */
CrFwInRegistryCmdRepState_t CrFwInRegistryGetState(CrFwInstanceId_t cmdRepId);

/**
 * The OutRegistry.
 */
FwSmDesc_t CrFwOutRegistryMake(void);

/**
 * Adds a pending entry for an OutComponent, in place of the oldest.
 */
void CrFwOutRegistryStartTracking(FwSmDesc_t outCmp);

/**
 * Changes the state in the entry of an OutComponent, if it is still there.
 */
void CrFwOutRegistryUpdateState(FwSmDesc_t outCmp, CrFwOutRegistryCmdRepState_t newState);

/**
 * The state in the newest entry with that instance id, or crOutRegistryNotTracked.
 */
CrFwOutRegistryCmdRepState_t CrFwOutRegistryGetState(CrFwInstanceId_t cmdRepId);

/**
 * The row for a type and subtype, or CR_FW_OUTREGISTRY_NSERV if there is none. The rows of
 * registered kinds are numbered past that value.
 */
CrFwCmdRepIndex_t CrFwOutRegistryGetCmdRepIndex(CrFwServType_t servType,
                                                CrFwServSubType_t servSubType);

/**
 * The service type of a row.
 */
CrFwServType_t CrFwOutRegistryGetServType(CrFwCmdRepIndex_t cmdRepIndex);

/**
 * The subtype of a row.
 */
CrFwServSubType_t CrFwOutRegistryGetServSubType(CrFwCmdRepIndex_t cmdRepIndex);

/**
 * The lowest discriminant of a row.
 */
CrFwDiscriminant_t CrFwOutRegistryGetLowerDiscriminant(CrFwCmdRepIndex_t cmdRepIndex);

/**
 * The highest discriminant of a row.
 */
CrFwDiscriminant_t CrFwOutRegistryGetUpperDiscriminant(CrFwCmdRepIndex_t cmdRepIndex);

/**
 * The enable flag of one discriminant of a row, whatever those of its type and subtype are.
 */
CrFwBool_t CrFwOutRegistryIsDiscriminantEnabled(CrFwCmdRepIndex_t cmdRepIndex,
                                                CrFwDiscriminant_t disc);

/**
 * Enables or disables a type (subtype 0), a subtype (discriminant 0) or one discriminant. The
 * three levels are independent. An unknown one sets crIllServType, crIllServSubType or
 * crIllDiscriminant.
 */
void CrFwOutRegistrySetEnable(CrFwServType_t servType,
                              CrFwServSubType_t servSubType,
                              CrFwDiscriminant_t discriminant,
                              CrFwBool_t isEnabled);

/**
 * Whether the component's type, subtype and discriminant are all enabled.
 */
CrFwBool_t CrFwOutRegistryIsEnabled(FwSmDesc_t outCmp);

/**
 * The application error code: the last one set. Reading does not clear it.
 */
CrFwAppErrCode_t CrFwGetAppErrCode(void);

/**
 * Sets the application error code.
 */
void CrFwSetAppErrCode(CrFwAppErrCode_t errCode);

/**
 * Sets the outcome of a component, from its action.
 */
void CrFwSetSmOutcome(FwSmDesc_t smDesc, CrFwOutcome_t outcome);

/**
 * The outcome of a component.
 */
CrFwOutcome_t CrFwGetSmOutcome(FwSmDesc_t smDesc);

/**
 * Sets the outcome of a component, from its hook or its validity check.
 */
void CrFwSetPrOutcome(FwPrDesc_t prDesc, CrFwOutcome_t outcome);

/**
 * A guard: whether the outcome is 0.
 */
FwSmBool_t CrFwIsSmOutcomeZero(FwSmDesc_t smDesc);

/**
 * A guard: whether the outcome is 1.
 */
FwSmBool_t CrFwIsSmOutcomeOne(FwSmDesc_t smDesc);

/**
 * A guard: whether the outcome is 2.
 */
FwSmBool_t CrFwIsSmOutcomeTwo(FwSmDesc_t smDesc);

/**
 * A guard that gives the outcome itself, so any outcome but 0 is true.
 */
FwPrBool_t CrFwIsPrOutcomeOne(FwPrDesc_t prDesc);

/**
 * A guard that holds a procedure at a node until its next execution.
 */
FwPrBool_t CrFwWaitOnePrCycle(FwPrDesc_t prDesc);

/**
 * A check that passes.
 */
CrFwBool_t CrFwSmCheckAlwaysTrue(FwSmDesc_t smDesc);

/**
 * A check that passes.
 */
CrFwBool_t CrFwPrCheckAlwaysTrue(FwPrDesc_t prDesc);

/**
 * A check that fails.
 */
CrFwBool_t CrFwSmCheckAlwaysFalse(FwSmDesc_t smDesc);

/**
 * An action that does nothing.
 */
void CrFwSmEmptyAction(FwSmDesc_t smDesc);

/**
 * An action that does nothing.
 */
void CrFwPrEmptyAction(FwPrDesc_t prDesc);

/**
 * An action that sets outcome 1.
 */
void CrFwSmSuccessAction(FwSmDesc_t smDesc);

#if !defined(CORDET_API_1_0)
/**
 * The position of `targetKey` in an ascending array, or `length` if it is not there.
 */
CrFwCounterU2_t CrFwFindKeyIndex(CrFwCounterU3_t *keyValArray,
                                 CrFwCounterU2_t length,
                                 CrFwCounterU3_t targetKey);
#endif

#if defined(CORDET_API_1_0)
/**
 * The position of `targetKey` in an ascending array, or `length` if it is not there.
 */
CrFwCmdRepKindIndex_t CrFwFindCmdRepKindIndex(CrFwCmdRepKindKey_t *keyValArray,
                                              CrFwCmdRepKindIndex_t length,
                                              CrFwCmdRepKindKey_t targetKey);
#endif

#if !(defined(CORDET_API_1_0) || defined(CORDET_API_1_2))
/**
 * Continues the CRC-16 of PUS-C over `length` bytes. A packet's starts from 0xFFFF.
 */
CrFwCrc_t CrFwUpdateCrc(CrFwCrc_t crc, unsigned char *data, CrFwCounterU3_t length);
#endif

/**
 * Reports an error of the component with that type id and instance id.
 */
void CrFwRepErr(CrFwRepErrCode_t errCode, CrFwTypeId_t typeId, CrFwInstanceId_t instanceId);

/**
 * Reports an error about a destination or a source.
 */
void CrFwRepErrDestSrc(CrFwRepErrCode_t errCode,
                       CrFwTypeId_t typeId,
                       CrFwInstanceId_t instanceId,
                       CrFwDestSrc_t destSrc);

/**
 * Reports an error about a group.
 */
void CrFwRepErrGroup(CrFwRepErrCode_t errCode,
                     CrFwTypeId_t typeId,
                     CrFwInstanceId_t instanceId,
                     CrFwGroup_t group);

/**
 * Reports a gap in the sequence counts.
 */
void CrFwRepErrSeqCnt(CrFwRepErrCode_t errCode,
                      CrFwTypeId_t typeId,
                      CrFwInstanceId_t instanceId,
                      CrFwSeqCnt_t expSeqCnt,
                      CrFwSeqCnt_t actSeqCnt,
                      CrFwPckt_t pckt);

/**
 * Reports a packet that has no route to its destination.
 */
void CrFwRepErrInstanceIdAndDest(CrFwRepErrCode_t errCode,
                                 CrFwTypeId_t typeId,
                                 CrFwInstanceId_t instanceId,
                                 CrFwInstanceId_t secondaryInstanceId,
                                 CrFwDestSrc_t dest,
                                 CrFwPckt_t pckt);

/**
 * Reports an error about a packet.
 */
void CrFwRepErrPckt(CrFwRepErrCode_t errCode,
                    CrFwTypeId_t typeId,
                    CrFwInstanceId_t instanceId,
                    CrFwPckt_t pckt);

/**
 * Reports an error about an InReport.
 */
void CrFwRepErrRep(CrFwRepErrCode_t errCode,
                   CrFwTypeId_t typeId,
                   CrFwInstanceId_t instanceId,
                   FwSmDesc_t rep);

/**
 * Reports an error about an InCommand. The library never calls it.
 */
void CrFwRepErrCmd(CrFwRepErrCode_t errCode,
                   CrFwTypeId_t typeId,
                   CrFwInstanceId_t instanceId,
                   FwSmDesc_t cmd);

#if !(defined(CORDET_API_1_0) || defined(CORDET_API_1_2))
/**
 * Reports a kind of OutComponent that could not be made.
 */
void CrFwRepErrKind(CrFwRepErrCode_t errCode,
                    CrFwTypeId_t typeId,
                    CrFwInstanceId_t instanceId,
                    CrFwServType_t servType,
                    CrFwServSubType_t servSubType,
                    CrFwDiscriminant_t disc,
                    CrFwPcktLength_t len);
#endif

#if (defined(CORDET_API_1_0) || defined(CORDET_API_1_2))
/**
 * Reports a kind of OutComponent that could not be made.
 */
void CrFwRepErrKind(CrFwRepErrCode_t errCode,
                    CrFwTypeId_t typeId,
                    CrFwInstanceId_t instanceId,
                    CrFwServType_t servType,
                    CrFwServSubType_t servSubType,
                    CrFwDiscriminant_t disc);
#endif

#if (defined(CORDET_API_1_0) || defined(CORDET_API_1_2))
/**
 * Reports an error about the outcome of another component. The library never calls it.
 */
void CrFwRepErrInstanceIdAndOutcome(CrFwRepErrCode_t errCode,
                                    CrFwTypeId_t typeId,
                                    CrFwInstanceId_t instanceId,
                                    CrFwInstanceId_t secondaryInstanceId,
                                    CrFwOutcome_t outcome);
#endif

/**
 * Reports what happened to a command. The library's own version tells service 1, then the
 * registered handler.
 */
void CrFwRepInCmdOutcome(CrFwRepInCmdOutcome_t outcome,
                         CrFwInstanceId_t instanceId,
                         CrFwServType_t servType,
                         CrFwServSubType_t servSubType,
                         CrFwDiscriminant_t disc,
                         CrFwOutcome_t failCode,
                         FwSmDesc_t inCmd);

/**
 * Reports a command packet for which no InCommand was made.
 */
void CrFwRepInCmdOutcomeCreFail(CrFwRepInCmdOutcome_t outcome,
                                CrFwOutcome_t failCode,
                                CrFwPckt_t pckt);

/**
 * A packet of that length. The library's own version clears it and gives it a report's header;
 * if it has none, it gives NULL and sets crPcktAllocationFail.
 */
CrFwPckt_t CrFwPcktMake(CrFwPcktLength_t pcktLength);

/**
 * Releases a packet. Anything but an allocated one sets crPcktRelErr.
 */
void CrFwPcktRelease(CrFwPckt_t pckt);

/**
 * Whether CrFwPcktMake would succeed.
 */
CrFwBool_t CrFwPcktIsAvail(CrFwPcktLength_t pcktLength);

/**
 * The number of packets in use.
 */
CrFwCounterU2_t CrFwPcktGetNOfAllocated(void);

/**
 * The length of the longest packet.
 */
CrFwPcktLength_t CrFwPcktGetMaxLength(void);

/**
 * The length of the whole packet.
 */
CrFwPcktLength_t CrFwPcktGetLength(CrFwPckt_t pckt);

/**
 * Whether the packet is a command or a report.
 */
CrFwCmdRepType_t CrFwPcktGetCmdRepType(CrFwPckt_t pckt);

/**
 * Makes the packet a command or a report. Set this before the other fields.
 */
void CrFwPcktSetCmdRepType(CrFwPckt_t pckt, CrFwCmdRepType_t cmdRepType);

/**
 * The packet's sequence count.
 */
CrFwSeqCnt_t CrFwPcktGetSeqCnt(CrFwPckt_t pckt);

/**
 * Sets the packet's sequence count.
 */
void CrFwPcktSetSeqCnt(CrFwPckt_t pckt, CrFwSeqCnt_t seqCnt);

#if !defined(CORDET_API_1_0)
/**
 * A report's message type counter.
 */
CrFwTypeCnt_t CrFwPcktGetTypeCnt(CrFwPckt_t pckt);
#endif

#if !defined(CORDET_API_1_0)
/**
 * Sets a report's message type counter.
 */
void CrFwPcktSetTypeCnt(CrFwPckt_t pckt, CrFwTypeCnt_t typeCnt);
#endif

/**
 * The packet's discriminant: in PUS-C a failure code, a structure id or an event id; else 0.
 */
CrFwDiscriminant_t CrFwPcktGetDiscriminant(CrFwPckt_t pckt);

/**
 * Sets the packet's discriminant, if its type and subtype have one.
 */
void CrFwPcktSetDiscriminant(CrFwPckt_t pckt, CrFwDiscriminant_t discriminant);

/**
 * The packet's service type.
 */
CrFwServType_t CrFwPcktGetServType(CrFwPckt_t pckt);

/**
 * Sets the packet's service type.
 */
void CrFwPcktSetServType(CrFwPckt_t pckt, CrFwServType_t servType);

/**
 * The packet's subtype.
 */
CrFwServSubType_t CrFwPcktGetServSubType(CrFwPckt_t pckt);

/**
 * Sets the packet's subtype.
 */
void CrFwPcktSetServSubType(CrFwPckt_t pckt, CrFwServSubType_t servSubType);

/**
 * The packet's group: in PUS-C the low four bits of the APID.
 */
CrFwGroup_t CrFwPcktGetGroup(CrFwPckt_t pckt);

/**
 * Sets the packet's group.
 */
void CrFwPcktSetGroup(CrFwPckt_t pckt, CrFwGroup_t group);

/**
 * The application that the packet is for.
 */
CrFwDestSrc_t CrFwPcktGetDest(CrFwPckt_t pckt);

/**
 * Sets the application that the packet is for.
 */
void CrFwPcktSetDest(CrFwPckt_t pckt, CrFwDestSrc_t dest);

/**
 * The application that the packet is from.
 */
CrFwDestSrc_t CrFwPcktGetSrc(CrFwPckt_t pckt);

/**
 * Sets the application that the packet is from.
 */
void CrFwPcktSetSrc(CrFwPckt_t pckt, CrFwDestSrc_t src);

/**
 * The packet's command or report id. PUS-C has none, so the library gives the sequence count.
 */
CrFwInstanceId_t CrFwPcktGetCmdRepId(CrFwPckt_t pckt);

/**
 * Sets the packet's command or report id. In PUS-C it does nothing.
 */
void CrFwPcktSetCmdRepId(CrFwPckt_t pckt, CrFwInstanceId_t id);

/**
 * The CRC that the packet should have.
 */
CrFwCrc_t CrFwPcktComputeCrc(CrFwPckt_t pckt);

/**
 * The CRC that the packet has.
 */
CrFwCrc_t CrFwPcktGetCrc(CrFwPckt_t pckt);

/**
 * Sets the packet's CRC.
 */
void CrFwPcktSetCrc(CrFwPckt_t pckt, CrFwCrc_t crc);

/**
 * Sets the stages that a command asks to have acknowledged.
 */
void CrFwPcktSetAckLevel(CrFwPckt_t pckt,
                         CrFwBool_t accept,
                         CrFwBool_t start,
                         CrFwBool_t progress,
                         CrFwBool_t term);

/**
 * Whether a command asks to have its acceptance acknowledged.
 */
CrFwBool_t CrFwPcktIsAcceptAck(CrFwPckt_t pckt);

/**
 * Whether a command asks to have its start acknowledged.
 */
CrFwBool_t CrFwPcktIsStartAck(CrFwPckt_t pckt);

/**
 * Whether a command asks to have its progress acknowledged.
 */
CrFwBool_t CrFwPcktIsProgressAck(CrFwPckt_t pckt);

/**
 * Whether a command asks to have its termination acknowledged.
 */
CrFwBool_t CrFwPcktIsTermAck(CrFwPckt_t pckt);

/**
 * The first byte after the packet's header.
 */
CrFwPckt_t CrFwPcktGetParStart(CrFwPckt_t pckt);

/**
 * The bytes after the packet's header. In the library's own version they include the CRC.
 */
CrFwPcktLength_t CrFwPcktGetParLength(CrFwPckt_t pckt);

/**
 * The current time, in seconds.
 */
CrFwTime_t CrFwGetCurrentTime(void);

/**
 * The current cycle. The library's own version counts the calls of CrFwRunCycle.
 */
CrFwTimeCyc_t CrFwGetCurrentCycTime(void);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
