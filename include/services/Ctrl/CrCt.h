/*
 * The Control Framework: activities, operational modes, activity managers and their data.
 *
 * Besides the statuses that each call names, these hold for all:
 *
 * - crStatusUnknown: nothing has that id. crStatusDuplicate: the id is taken.
 * - crStatusNoRoom: a CT_ limit of CrPsLimits.h is reached.
 * - crStatusWrongState: the call comes from a callback, and the activity, mode or manager is in
 *   the middle of an operation; or it comes from a start or an end action, or from any check but
 *   the propagation check, none of which may change the framework.
 */
#ifndef CORDET_CTRL_CRCT_H
#define CORDET_CTRL_CRCT_H

#include <DataPool/CrPsDp.h>

#include <cordet/api/control.h>

/*
 * The macros give designated initialisers without braces, so that more fields can follow:
 *
 *     {CR_CT_COPY(RATE_ID, CR_CT_IN, rateY), .firstElement = 1, .nOfElements = 1}
 */

/** The length of an array. */
#define CR_CT_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/** A CrCtLink_t that copies between an item and `variable`. */
#define CR_CT_COPY(itemId, inOrOut, variable) \
    .item = (itemId), .direction = (inOrOut), .copy = &(variable), .size = sizeof(variable)

/** A CrCtLink_t that points `variable`, a pointer, to an item. */
#define CR_CT_POINTER(itemId, inOrOut, variable) \
    .item = (itemId), .direction = (inOrOut), .pointer = &(variable), .size = sizeof(*(variable))

/** A CrPsDpItem_t for a scalar of a CR_PS_DP_ type. */
#define CR_CT_SCALAR(itemId, type, variable) \
    .id = (itemId), .elementType = (type), .address = &(variable)

/** A CrPsDpItem_t for a vector: an array of any length. */
#define CR_CT_VECTOR(itemId, type, array) \
    CR_CT_SCALAR(itemId, type, array), .nOfElements = CR_CT_COUNT(array)

/** A CrPsDpItem_t for a quaternion. It does not compile unless the array has four elements. */
#define CR_CT_QUATERNION(itemId, type, array) \
    CR_CT_SCALAR(itemId, type, array), .nOfElements = sizeof(char[CR_CT_COUNT(array) == 4 ? 4 : -1])

/** A CrPsDpItem_t for a matrix: an array of rows, whose elements are numbered row by row. */
#define CR_CT_MATRIX(itemId, type, array) \
    CR_CT_SCALAR(itemId, type, array), .nOfElements = CR_CT_COUNT(array) * CR_CT_COUNT((array)[0])

#endif
