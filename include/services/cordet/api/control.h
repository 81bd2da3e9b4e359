/* Generated from src/ffi/control by `make headers`. */
#ifndef CORDET_API_CONTROL_H
#define CORDET_API_CONTROL_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>
#include <cordet/api/datapool.h>

/**
 * The activity reads the item.
 */
#define CR_CT_IN 1

/**
 * The activity writes the item.
 */
#define CR_CT_OUT 2

/**
 * The activity reads and writes the item.
 */
#define CR_CT_IN_OUT 3

/**
 * The id of an activity, a mode, an activity manager or a pool. Each of the four has its own ids,
 * and any value may be used.
 */
typedef unsigned short CrCtId_t;

/**
 * A link between a variable of an activity's and a data pool item. Exactly one of `copy` and
 * `pointer` is set, and what it points to must outlive the link. CR_CT_COPY and CR_CT_POINTER
 * fill in the first five fields.
 */
typedef struct {
    /**
     * The item's id.
     */
    unsigned short item;
    /**
     * CR_CT_IN, CR_CT_OUT or CR_CT_IN_OUT.
     */
    unsigned char direction;
    /**
     * For a copy link: the variable that an input is copied to, and an output from.
     */
    void *copy;
    /**
     * For a pointer link: the address of a pointer, which the library points to the item.
     */
    void *pointer;
    /**
     * The size of the copy, which must be that of the linked elements. For a pointer link, the
     * size of what it points to: one element, or all the linked ones.
     */
    size_t size;
    /**
     * The first linked element of an array.
     */
    unsigned short firstElement;
    /**
     * How many are linked; 0 for all from firstElement on.
     */
    unsigned short nOfElements;
} CrCtLink_t;

/**
 * A check of an activity or a mode. Returns non-zero to pass; NULL always passes.
 */
typedef CrFwBool_t (*CrCtCheck_t)(void *context);

/**
 * An action of an activity or a mode. NULL does nothing.
 */
typedef void (*CrCtAction_t)(void *context);

/**
 * An activity. Everything but its id is optional.
 */
typedef struct {
    /**
     * Its id.
     */
    CrCtId_t id;
    /**
     * Its type, which has a meaning only to the application.
     */
    unsigned char activityType;
    /**
     * Its subtype, likewise.
     */
    unsigned char activitySubType;
    /**
     * Its first links. The array is copied.
     */
    const CrCtLink_t *links;
    /**
     * The length of `links`.
     */
    unsigned int nOfLinks;
    /**
     * Decides whether it can be initialised. Its inputs have been copied by then.
     */
    CrCtCheck_t initCheck;
    /**
     * Runs once, when it has been initialised.
     */
    CrCtAction_t initAction;
    /**
     * Decides whether an execution goes ahead. It runs before the inputs are copied.
     */
    CrCtCheck_t propagationCheck;
    /**
     * Runs after the inputs have been copied.
     */
    CrCtAction_t inputReadAction;
    /**
     * Computes the outputs and the next state.
     */
    CrCtAction_t propagationAction;
    /**
     * Runs before the outputs are copied.
     */
    CrCtAction_t outputWriteAction;
    /**
     * Runs when it is enabled, or comes into a current mode. It cannot change the data pool.
     */
    CrCtAction_t startAction;
    /**
     * Runs when it is disabled, or leaves a current mode. It cannot change the data pool.
     */
    CrCtAction_t endAction;
    /**
     * Its internal state, which disabling it resets. It must outlive the library.
     */
    void *state;
    /**
     * What that state is reset to, which must outlive the library. If NULL, all zero.
     */
    const void *initialState;
    /**
     * The size of each of the two.
     */
    size_t stateSize;
    /**
     * Is passed to each callback.
     */
    void *context;
} CrCtActivity_t;

/**
 * What an activity is, and its present state.
 */
typedef struct {
    /**
     * Its type.
     */
    unsigned char activityType;
    /**
     * Its subtype.
     */
    unsigned char activitySubType;
    /**
     * Whether it is enabled.
     */
    CrFwBool_t isEnabled;
    /**
     * Whether it is held.
     */
    CrFwBool_t isHeld;
    /**
     * Whether it is loaded in any mode.
     */
    CrFwBool_t isInUse;
} CrCtActivityStatus_t;

/**
 * An activity's place in a mode.
 */
typedef struct {
    /**
     * The activity's id.
     */
    CrCtId_t activity;
    /**
     * Its activity set. Sets are executed in ascending order.
     */
    unsigned char set;
} CrCtMember_t;

/**
 * An operational mode. Everything but its id is optional.
 */
typedef struct {
    /**
     * Its id.
     */
    CrCtId_t id;
    /**
     * Its first activities. The array is copied.
     */
    const CrCtMember_t *members;
    /**
     * The length of `members`.
     */
    unsigned int nOfMembers;
    /**
     * Unless it is 0, the sets are numbered below this.
     */
    unsigned int maxNOfSets;
    /**
     * Unless it is 0, the most activities in one set.
     */
    unsigned int maxSetSize;
    /**
     * Decides whether it can be entered.
     */
    CrCtCheck_t entryCheck;
    /**
     * Decides whether it can be left.
     */
    CrCtCheck_t exitCheck;
    /**
     * Runs when it has become current, before its activities' start actions.
     */
    CrCtAction_t entryAction;
    /**
     * Runs as it is left, after its activities' end actions.
     */
    CrCtAction_t exitAction;
    /**
     * Is passed to each callback.
     */
    void *context;
} CrCtMode_t;

/**
 * Returns non-zero to ask for a change to the mode that it has written to `next`.
 */
typedef CrFwBool_t (*CrCtUpdateCheck_t)(CrCtId_t current, CrCtId_t *next, void *context);

/**
 * Returns non-zero if the change between these modes is legal.
 */
typedef CrFwBool_t (*CrCtTransitionCheck_t)(CrCtId_t from, CrCtId_t to, void *context);

/**
 * Is told of a change of mode.
 */
typedef void (*CrCtUpdateAction_t)(CrCtId_t from, CrCtId_t to, void *context);

/**
 * An activity manager. Everything but its id and its initial mode is optional.
 */
typedef struct {
    /**
     * Its id.
     */
    CrCtId_t id;
    /**
     * The mode that it starts in.
     */
    CrCtId_t initialMode;
    /**
     * Its other modes; the initial one may be listed too. The array is copied.
     */
    const CrCtId_t *modes;
    /**
     * The length of `modes`.
     */
    unsigned int nOfModes;
    /**
     * Runs first in each activation. If NULL, the mode only changes on request.
     */
    CrCtUpdateCheck_t updateCheck;
    /**
     * If NULL, every transition is legal.
     */
    CrCtTransitionCheck_t transitionCheck;
    /**
     * Runs last in each change of mode.
     */
    CrCtUpdateAction_t updateAction;
    /**
     * Is passed to each callback.
     */
    void *context;
} CrCtManager_t;

/**
 * The present state of an activity manager.
 */
typedef struct {
    /**
     * Its current mode.
     */
    CrCtId_t mode;
    /**
     * The CrFwStatus_t of the latest change that its update check asked for; at first crStatusOk.
     */
    unsigned int updateStatus;
    /**
     * How many of those changes were refused.
     */
    unsigned int nOfRefusedUpdates;
} CrCtManagerStatus_t;

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Adds an activity and initialises it: it is then enabled, not held, and in no mode. `activity`
 * is copied.
 *
 * Gives crStatusRejected if its initialisation check fails, and otherwise what CrCtLink gives for
 * a bad link. The activity then does not exist, and the call may be tried again.
 */
CrFwStatus_t CrCtInitActivity(const CrCtActivity_t *activity);

/**
 * Links an activity to an item, in place of its link with the same variable if it has one.
 *
 * Gives crStatusDataIntegrity if another activity in one of its sets writes the same data. A
 * parameter, or an item of the library's, can only be copied in: any other link to it gives
 * crStatusReadOnly.
 */
CrFwStatus_t CrCtLink(CrCtId_t activity, const CrCtLink_t *link);

/**
 * Removes an activity's links to an item. The pointer of a pointer link becomes NULL.
 */
CrFwStatus_t CrCtUnlink(CrCtId_t activity, CrPsParId_t item);

/**
 * Enables an activity, if it is disabled, and runs its start action.
 */
CrFwStatus_t CrCtEnableActivity(CrCtId_t activity);

/**
 * Disables an activity, if it is enabled, runs its end action and resets its state.
 */
CrFwStatus_t CrCtDisableActivity(CrCtId_t activity);

/**
 * Keeps an activity from being executed, and leaves its state as it is.
 */
CrFwStatus_t CrCtHoldActivity(CrCtId_t activity);

/**
 * Ends the hold on an activity.
 */
CrFwStatus_t CrCtResumeActivity(CrCtId_t activity);

/**
 * Writes an activity's attributes and present state to `result`.
 */
CrFwStatus_t CrCtGetActivityStatus(CrCtId_t activity, CrCtActivityStatus_t *result);

/**
 * Adds a mode, and loads its members as CrCtLoadActivity does. `mode` is copied.
 */
CrFwStatus_t CrCtAddMode(const CrCtMode_t *mode);

/**
 * Loads an activity in a set of a mode. If the mode is current, the activity's start action runs.
 *
 * Gives crStatusDataIntegrity if another activity of the set writes the same data, and
 * crStatusActivityExclusion if the mode is current and another manager is executing the activity.
 */
CrFwStatus_t CrCtLoadActivity(CrCtId_t mode, CrCtId_t activity, unsigned char set);

/**
 * Unloads an activity from a mode. If the mode is current, the activity's end action runs.
 */
CrFwStatus_t CrCtUnloadActivity(CrCtId_t mode, CrCtId_t activity);

/**
 * Writes the number of a mode's activities to `count`, and as many of them as `capacity` allows
 * to `members`, in the order of their sets. CT_N_ACTIVITIES is always enough.
 */
CrFwStatus_t CrCtGetModeActivities(CrCtId_t mode,
                                   CrCtMember_t *members,
                                   unsigned int capacity,
                                   unsigned int *count);

/**
 * Adds an activity manager and enters its initial mode, with that mode's entry check, its entry
 * action and the start actions. `manager` is copied.
 *
 * Gives crStatusRejected if the check fails, and crStatusActivityExclusion if another manager has
 * one of the modes or is executing an activity of the initial one.
 */
CrFwStatus_t CrCtAddManager(const CrCtManager_t *manager);

/**
 * Gives a manager one more mode. Gives crStatusActivityExclusion if another manager has it.
 */
CrFwStatus_t CrCtAddModeToManager(CrCtId_t manager, CrCtId_t mode);

/**
 * Runs a manager's update check, makes the change of mode that it asks for if that is allowed,
 * and executes the current mode. Gives crStatusWrongState while the data pool is loading.
 */
CrFwStatus_t CrCtActivate(CrCtId_t manager);

/**
 * Changes a manager's mode at once. A request for the current mode succeeds and does nothing.
 *
 * Gives crStatusUnknown for a mode that is not the manager's, crStatusActivityExclusion if another
 * manager is executing one of its activities, and crStatusRejected if the exit, entry or
 * transition check fails.
 */
CrFwStatus_t CrCtRequestMode(CrCtId_t manager, CrCtId_t mode);

/**
 * Writes a manager's present state to `result`.
 */
CrFwStatus_t CrCtGetManagerStatus(CrCtId_t manager, CrCtManagerStatus_t *result);

/**
 * Binds variables as CrPsDpBind does, all or none, and makes them a data pool. None may be a
 * parameter. The array is copied.
 */
CrFwStatus_t CrCtAddDataPool(CrCtId_t pool, const CrPsDpItem_t *items, unsigned int nOfItems);

/**
 * As CrCtAddDataPool, for a parameter database: each item is a parameter, which ground may set
 * and activities can only read. Data pools and parameter databases share one range of ids.
 */
CrFwStatus_t CrCtAddParDatabase(CrCtId_t pool, const CrPsDpItem_t *items, unsigned int nOfItems);

/**
 * Gives each item of a data pool or a parameter database its default value. Gives
 * crStatusReadOnly if the calling activity may not write them.
 */
CrFwStatus_t CrCtResetPool(CrCtId_t pool);

/**
 * As CrCtResetPool, for one of its items.
 */
CrFwStatus_t CrCtResetItem(CrCtId_t pool, CrPsParId_t item);

/**
 * Copies an item of a data pool or a parameter database to `value`, whose size must be the item's.
 */
CrFwStatus_t CrCtReadItem(CrCtId_t pool, CrPsParId_t item, void *value, size_t size);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
