/* What the static instantiation macros declare. None of it is API; src/sys/descriptor explains it.
 */
#ifndef CORDET_CORDET_DESCRIPTOR_H
#define CORDET_CORDET_DESCRIPTOR_H

#define CORDET_TAG_MACHINE 0x22
#define CORDET_TAG_PROCEDURE 0x23

typedef struct {
    unsigned char firstEdge, edges, onEntry, onExecute, onExit;
} CordetNode_t;

typedef struct {
    unsigned short trigger;
    unsigned char isAdded;
    signed char target;
    unsigned char action, guard;
} CordetEdge_t;

typedef struct {
    void* start;
    unsigned char length, isWritable;
} CordetTable_t;

typedef struct {
    unsigned char tag, isDerived, error, isReady;
    CordetTable_t stations, branches, edges, actions, guards, embedded;
    signed char current;
    unsigned char reserved;
    unsigned int executions, executionsInNode, holds;
    void* data;
    void (*interpreter)(void);
    void (*dispose)(void*);
    void* next;
} CordetDesc_t;

/* C has no empty array. */
#define CORDET_ROOM(count) ((count) > 0 ? (count) : 1)

/* clang-format off */
#define CORDET_INSTANCE(type, name, tag, isDerived, ns, nb, ne, na, ng, nm) \
    static struct {                                                         \
        void (*cordetActions[CORDET_ROOM(na)])(void);                       \
        void (*cordetGuards[CORDET_ROOM(ng)])(void);                        \
        void* cordetEmbedded[CORDET_ROOM(nm)];                              \
        CordetEdge_t cordetEdges[CORDET_ROOM(ne)];                          \
        CordetNode_t cordetStations[CORDET_ROOM(ns)];                       \
        CordetNode_t cordetBranches[CORDET_ROOM(nb)];                       \
    } cordetTablesOf##name;                                                 \
    static struct type name = {{                                            \
        tag, isDerived, 1, 0,                                               \
        {cordetTablesOf##name.cordetStations, (ns), 1},                     \
        {cordetTablesOf##name.cordetBranches, (nb), 1},                     \
        {cordetTablesOf##name.cordetEdges, (ne), 1},                        \
        {cordetTablesOf##name.cordetActions, (na), 1},                      \
        {cordetTablesOf##name.cordetGuards, (ng), 1},                       \
        {cordetTablesOf##name.cordetEmbedded, (nm), 1},                     \
        0, 0, 0, 0, 0, 0, 0, 0, 0}};
/* clang-format on */

#endif
