/* The OutRegistry is deeper than the InRegistry. */
#ifndef CRFWOUTREGISTRYUSERPAR_H
#define CRFWOUTREGISTRYUSERPAR_H

#define CR_FW_OUTREGISTRY_N 4
#define CR_FW_OUTREGISTRY_NSERV 2
#define CR_FW_OUTREGISTRY_INIT_SERV_DESC {{5, 1, 1, 4, 0, 0, 0, NULL}, {8, 1, 0, 0, 0, 0, 0, 0}}

#endif
