/* Generated from src/ffi/services/datapool.rs by `make headers`. */
#ifndef CORDET_API_DATAPOOL_H
#define CORDET_API_DATAPOOL_H

#include <cordet/api/framework.h>
#include <CrPsTypes.h>

/**
 * `unsigned char`.
 */
#define CR_PS_DP_U8 1

/**
 * `unsigned short`.
 */
#define CR_PS_DP_U16 2

/**
 * `unsigned int`.
 */
#define CR_PS_DP_U32 3

/**
 * `unsigned long long`.
 */
#define CR_PS_DP_U64 4

/**
 * `signed char`.
 */
#define CR_PS_DP_I8 5

/**
 * `short`.
 */
#define CR_PS_DP_I16 6

/**
 * `int`.
 */
#define CR_PS_DP_I32 7

/**
 * `long long`.
 */
#define CR_PS_DP_I64 8

/**
 * `float`.
 */
#define CR_PS_DP_F32 9

/**
 * `double`.
 */
#define CR_PS_DP_F64 10

/**
 * `CrFwBool_t`; one byte in a packet.
 */
#define CR_PS_DP_BOOL 11

/**
 * The lowest id of an item of the application's.
 */
#define CR_PS_DP_FIRST_APP_ID 256

/**
 * Says whether ground may set element `index` of item `id` to `value`, which points to one
 * element of the item's type.
 */
typedef CrFwBool_t (*CrPsDpCheck_t)(unsigned short id, unsigned int index, const void *value);

/**
 * A variable of the application's, to be bound as a data pool item.
 */
typedef struct {
    /**
     * From CR_PS_DP_FIRST_APP_ID.
     */
    unsigned short id;
    /**
     * The type of each element: one of the CR_PS_DP_ types.
     */
    unsigned char elementType;
    /**
     * The variable, which must outlive the library. It is not copied.
     */
    void *address;
    /**
     * The length of an array; 0 or 1 for a scalar.
     */
    unsigned short nOfElements;
    /**
     * Non-zero for a parameter, which ground may set. Otherwise ground may only read it.
     */
    CrFwBool_t isParameter;
    /**
     * What a reset restores, which must outlive the library. If NULL, the value at binding.
     */
    const void *defaultValue;
    /**
     * Optional: refuses values that ground must not set.
     */
    CrPsDpCheck_t check;
} CrPsDpItem_t;

/**
 * A step of loading the data pool, or of refreshing it.
 */
typedef void (*CrPsDpAction_t)(void *context);

/**
 * One execution of the loading procedure. Returns non-zero when the loading is over.
 */
typedef CrFwBool_t (*CrPsDpLoadStep_t)(void *context);

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/**
 * Binds a variable of the application's as an item. `item` is copied; the variable is not.
 */
CrFwStatus_t CrPsDpBind(const CrPsDpItem_t *item);

/**
 * Gives every item its default value: 0 for the library's. Those that show the state of a
 * service, such as the number of scheduled activities, are left alone. From inside an activity of
 * the Control Framework it only sets the application error code.
 */
void CrPsDpReset(void);

/**
 * Gives one item its default value. One that shows the state of a service, or that the calling
 * activity may not write, gives crStatusReadOnly.
 */
CrFwStatus_t CrPsDpResetItem(CrPsParId_t id);

/**
 * Sets the loading procedure: `start` runs in CrPsDpLoad, and `step` in each execution until it
 * returns non-zero. Either may be NULL.
 */
CrFwStatus_t CrPsDpRegisterLoader(CrPsDpAction_t start, CrPsDpLoadStep_t step, void *context);

/**
 * Sets an action that brings the application's items up to date in each refresh, or with NULL
 * removes it.
 */
CrFwStatus_t CrPsDpRegisterRefresh(CrPsDpAction_t refresh, void *context);

/**
 * Takes the pool from READY to LOADING. Until it is back, services 3, 12 and 20 do not use it.
 */
CrFwStatus_t CrPsDpLoad(void);

/**
 * In LOADING, runs one step of the loading procedure. CrFwExecuteServices calls it.
 */
void CrPsDpExecute(void);

/**
 * In READY, reads the debug variables and runs the registered refresh action.
 * CrFwExecuteServices calls it.
 */
CrFwStatus_t CrPsDpRefresh(void);

/**
 * Whether the pool is in READY.
 */
CrFwBool_t CrPsDpIsReady(void);

/**
 * The size of an item in memory, all its elements together, or 0 for an unknown id.
 */
size_t getDpSize(CrPsParId_t id);

/**
 * As getDpSize, but 0 for a variable.
 */
size_t getDpParamSize(CrPsParId_t id);

/**
 * As getDpSize, but 0 for a parameter.
 */
size_t getDpVarSize(CrPsParId_t id);

/**
 * The size of one element of an item, or 0 for an unknown id.
 */
size_t getDpSizeElem(CrPsParId_t id);

/**
 * Whether an item is unsigned, signed or real. An unknown one counts as unsigned.
 */
CrPsDpItemSignedness_t getDpItemSignedness(CrPsParId_t id);

/**
 * Copies an item to `dest`, in the machine's byte order. Returns its size, or 0 for an unknown
 * id.
 */
size_t getDpValue(CrPsParId_t id, void *dest);

/**
 * As getDpValue, and also gives the size and the number of the elements, where not NULL.
 */
size_t getDpValueEx(CrPsParId_t id, void *dest, size_t *pElementLength, unsigned int *pNElements);

/**
 * As getDpValue, for the first element alone.
 */
size_t getDpValueElem(CrPsParId_t id, void *dest);

/**
 * Copies `src` to an item, whatever the value. Returns its size, or 0 for an unknown id or an item
 * that the calling activity may not write.
 */
int setDpValue(CrPsParId_t id, const void *src);

/**
 * As setDpValue, and also gives the item's address and the size and number of its elements,
 * where not NULL.
 */
int setDpValueEx(CrPsParId_t id,
                 const void *src,
                 void **dest,
                 size_t *pElementLength,
                 unsigned int *pNElements);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif
