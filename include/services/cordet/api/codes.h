/* Generated from src/packet/codes.rs by `make headers`. */
#ifndef CORDET_API_CODES_H
#define CORDET_API_CODES_H


/**
 * No route to the command's destination; data: that destination.
 */
#define VER_CMD_INV_DEST 129

/**
 * A report that the command needs could not be made.
 */
#define VER_REP_CR_FD 130

/**
 * A report could not be loaded.
 */
#define VER_OUTLOADER_FD 131

/**
 * The structure id is taken; data: the id.
 */
#define VER_SID_IN_USE 132

/**
 * No report definition is free.
 */
#define VER_FULL_RDL 133

/**
 * No data pool item has that id; data: the id.
 */
#define VER_ILL_DI_ID 134

/**
 * A report would hold too many items, or too many bytes; data: the number of items.
 */
#define VER_ILL_NID 135

/**
 * The structure id is out of range or not defined; data: the id.
 */
#define VER_ILL_SID 136

/**
 * The report is enabled; data: its structure id.
 */
#define VER_ENB_SID 137

/**
 * Steps of a service 3 command failed; data: how many.
 */
#define VER_MI_S3_FD 138

/**
 * A step could not make its report; data: the structure id.
 */
#define VER_FACT_PRGR_FD 139

/**
 * No event has that id; data: the id, or in (1,8) the number of such ids.
 */
#define VER_ILL_EID 140

/**
 * Reserved; never sent.
 */
#define VER_EID_ST_FD 141

/**
 * The monitor id is out of range, taken or not defined; data: the id.
 */
#define VER_ILL_MON 142

/**
 * Every instruction of a service 12 command was rejected, or its report could not be made.
 */
#define VER_MON_START_FD 143

/**
 * No parameter monitor of that check type is free; data: the monitor id.
 */
#define VER_PMDL_FULL 144

/**
 * The item cannot be monitored, or is not the one monitored; data: the monitor id.
 */
#define VER_MON_ILL_DI 145

/**
 * A functional monitor protects it; data: the monitor id.
 */
#define VER_MON_PROT 146

/**
 * The monitor or the function is enabled; data: the monitor id, or 0.
 */
#define VER_MON_ENB 147

/**
 * A functional monitor uses it; data: the monitor id.
 */
#define VER_MON_USE 148

/**
 * No functional monitor is free; data: its id.
 */
#define VER_FMDL_FULL 149

/**
 * Too many parameter monitors, or too many uses of one; data: the functional monitor id.
 */
#define VER_MON_TMP 150

/**
 * The validity item is not usable; data: the monitor id.
 */
#define VER_ILL_VAL_DI 151

/**
 * The minimum failing number is out of range; data: the functional monitor id.
 */
#define VER_MON_MFN 152

/**
 * The sub-schedule is out of range or empty; data: its id.
 */
#define VER_SCD_ILL_SS 153

/**
 * The schedule is full; data: the position of the instruction.
 */
#define VER_FULL_TBS 154

/**
 * The group is out of range or not in use; data: its id.
 */
#define VER_SCD_ILL_G 155

/**
 * The release time is too early or past the end of time; data: its seconds.
 */
#define VER_SCD_ILL_RT 156

/**
 * The scheduled command is for another application; data: that one.
 */
#define VER_SCD_ILL_DS 157

/**
 * The scheduled command is malformed or unknown; data: the position of the instruction.
 */
#define VER_SCD_CRFAIL 158

/**
 * Every instruction of a service 11 command was rejected.
 */
#define VER_SCD_ST_FD 159

/**
 * No scheduled activity has that request id; data: its sequence count.
 */
#define VER_ILL_ACT_ID 160

/**
 * The target of a connection test did not answer in time.
 */
#define VER_TST_TO 161

/**
 * The low limit is above the high one, or a limit is not a number; data: the monitor id.
 */
#define VER_ILL_LIM 162

/**
 * The group exists already; data: its id.
 */
#define VER_SCD_G_INU 163

/**
 * The group has activities; data: its id.
 */
#define VER_SCD_GA 164

/**
 * An item occurs twice in a report; data: its id.
 */
#define VER_DUPL_DI 165

/**
 * A report definition breaks a limit; data: which one.
 */
#define VER_RDL_CONSTR 166

/**
 * The check type, period, repetition number or an event is illegal; data: the monitor id.
 */
#define VER_MON_ILL_PR 167

/**
 * Parameter monitoring is disabled.
 */
#define VER_MON_DIS 168

/**
 * The transition reporting delay is 0.
 */
#define VER_MON_ILL_DELAY 170

/**
 * The buffer is in the wrong state or busy with another transfer; data: the transaction id.
 */
#define VER_LPT_ILL_STATE 171

/**
 * The part is out of sequence; data: its number.
 */
#define VER_LPT_PART_NMB 172

/**
 * The transfer or the part does not fit; data: the transaction id.
 */
#define VER_LPT_ILL_SIZE 173

/**
 * The target of a connection test is not in the list; data: the target.
 */
#define VER_TST_ILL_DEST 174

/**
 * There is no room for the event-action definition; data: the event id.
 */
#define VER_EVA_FULL 175

/**
 * The event-action definition is enabled; data: the event id.
 */
#define VER_EVA_ENB 176

/**
 * The event has no action; data: the event id.
 */
#define VER_EVA_UNDEF 177

/**
 * The action is no valid command for this application; data: the event id.
 */
#define VER_EVA_ILL_TC 178

/**
 * Every instruction of a service 19 command was rejected.
 */
#define VER_EVA_ST_FD 179

/**
 * Ground cannot set the item; data: its id.
 */
#define VER_READ_ONLY 180

/**
 * The item cannot take that value now; data: its id.
 */
#define VER_ILL_VALUE 181

/**
 * The time window has an unknown type, or ends before it starts.
 */
#define VER_SCD_ILL_TW 182

/**
 * The application aborted the command.
 */
#define VER_CMD_ABORTED 249

/**
 * The length field disagrees with the bytes received, the maximum or the content; data: the bytes
 * received.
 */
#define VER_ILL_LEN 250

/**
 * The CRC is wrong; data: the right one.
 */
#define VER_ILL_CRC 251

/**
 * The packet version, secondary header flag or PUS version is wrong.
 */
#define VER_ILL_HDR 252

/**
 * A validity check failed and gave no code.
 */
#define VER_ACC_FAIL 253

/**
 * The kind is unknown or no InCommand is free; data: the application error code.
 */
#define VER_CRE_FD 254

/**
 * The InManager is full.
 */
#define VER_CMD_LD_FD 255

#endif
