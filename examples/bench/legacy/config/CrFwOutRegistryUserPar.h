/* A row for each kind of report. Events have ids from 1 to 32. */
#ifndef CRFWOUTREGISTRYUSERPAR_H
#define CRFWOUTREGISTRYUSERPAR_H

#define CR_FW_OUTREGISTRY_N 64

#define ROW(type, subtype) {type, subtype, 0, 0, 0, 0, 0, 0}
#define EVENT_ROW(severity) {5, severity, 1, 32, 0, 0, 0, 0}

#define CR_FW_OUTREGISTRY_NSERV 20
#define CR_FW_OUTREGISTRY_INIT_SERV_DESC                                                          \
    {ROW(1, 1),    ROW(1, 2),    ROW(1, 3),  ROW(1, 4),   ROW(1, 5),  ROW(1, 6),    ROW(1, 7),    \
     ROW(1, 8),    ROW(1, 10),   ROW(3, 10), ROW(3, 25),  ROW(3, 26), EVENT_ROW(1), EVENT_ROW(2), \
     EVENT_ROW(3), EVENT_ROW(4), ROW(5, 8),  ROW(12, 12), ROW(17, 2), ROW(17, 4)}

#endif
