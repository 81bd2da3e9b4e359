//! The failure codes of service 1. `cordet/api/codes.h` is generated from this file.

// Some are there for C alone.
#![allow(dead_code)]

/// No route to the command's destination; data: that destination.
pub const VER_CMD_INV_DEST: u8 = 129;
/// A report that the command needs could not be made.
pub const VER_REP_CR_FD: u8 = 130;
/// A report could not be loaded.
pub const VER_OUTLOADER_FD: u8 = 131;
/// The structure id is taken; data: the id.
pub const VER_SID_IN_USE: u8 = 132;
/// No report definition is free.
pub const VER_FULL_RDL: u8 = 133;
/// No data pool item has that id; data: the id.
pub const VER_ILL_DI_ID: u8 = 134;
/// A report would hold too many items, or too many bytes; data: the number of items.
pub const VER_ILL_NID: u8 = 135;
/// The structure id is out of range or not defined; data: the id.
pub const VER_ILL_SID: u8 = 136;
/// The report is enabled; data: its structure id.
pub const VER_ENB_SID: u8 = 137;
/// Steps of a service 3 command failed; data: how many.
pub const VER_MI_S3_FD: u8 = 138;
/// A step could not make its report; data: the structure id.
pub const VER_FACT_PRGR_FD: u8 = 139;
/// No event has that id; data: the id, or in (1,8) the number of such ids.
pub const VER_ILL_EID: u8 = 140;
/// Reserved; never sent.
pub const VER_EID_ST_FD: u8 = 141;
/// The monitor id is out of range, taken or not defined; data: the id.
pub const VER_ILL_MON: u8 = 142;
/// Every instruction of a service 12 command was rejected, or its report could not be made.
pub const VER_MON_START_FD: u8 = 143;
/// No parameter monitor of that check type is free; data: the monitor id.
pub const VER_PMDL_FULL: u8 = 144;
/// The item cannot be monitored, or is not the one monitored; data: the monitor id.
pub const VER_MON_ILL_DI: u8 = 145;
/// A functional monitor protects it; data: the monitor id.
pub const VER_MON_PROT: u8 = 146;
/// The monitor or the function is enabled; data: the monitor id, or 0.
pub const VER_MON_ENB: u8 = 147;
/// A functional monitor uses it; data: the monitor id.
pub const VER_MON_USE: u8 = 148;
/// No functional monitor is free; data: its id.
pub const VER_FMDL_FULL: u8 = 149;
/// Too many parameter monitors, or too many uses of one; data: the functional monitor id.
pub const VER_MON_TMP: u8 = 150;
/// The validity item is not usable; data: the monitor id.
pub const VER_ILL_VAL_DI: u8 = 151;
/// The minimum failing number is out of range; data: the functional monitor id.
pub const VER_MON_MFN: u8 = 152;
/// The sub-schedule is out of range or empty; data: its id.
pub const VER_SCD_ILL_SS: u8 = 153;
/// The schedule is full; data: the position of the instruction.
pub const VER_FULL_TBS: u8 = 154;
/// The group is out of range or not in use; data: its id.
pub const VER_SCD_ILL_G: u8 = 155;
/// The release time is too early or past the end of time; data: its seconds.
pub const VER_SCD_ILL_RT: u8 = 156;
/// The scheduled command is for another application; data: that one.
pub const VER_SCD_ILL_DS: u8 = 157;
/// The scheduled command is malformed or unknown; data: the position of the instruction.
pub const VER_SCD_CRFAIL: u8 = 158;
/// Every instruction of a service 11 command was rejected.
pub const VER_SCD_ST_FD: u8 = 159;
/// No scheduled activity has that request id; data: its sequence count.
pub const VER_ILL_ACT_ID: u8 = 160;
/// The target of a connection test did not answer in time.
pub const VER_TST_TO: u8 = 161;
/// The low limit is above the high one, or a limit is not a number; data: the monitor id.
pub const VER_ILL_LIM: u8 = 162;
/// The group exists already; data: its id.
pub const VER_SCD_G_INU: u8 = 163;
/// The group has activities; data: its id.
pub const VER_SCD_GA: u8 = 164;
/// An item occurs twice in a report; data: its id.
pub const VER_DUPL_DI: u8 = 165;
/// A report definition breaks a limit; data: which one.
pub const VER_RDL_CONSTR: u8 = 166;
/// The check type, period, repetition number or an event is illegal; data: the monitor id.
pub const VER_MON_ILL_PR: u8 = 167;
/// Parameter monitoring is disabled.
pub const VER_MON_DIS: u8 = 168;
/// The transition reporting delay is 0.
pub const VER_MON_ILL_DELAY: u8 = 170;
/// The buffer is in the wrong state or busy with another transfer; data: the transaction id.
pub const VER_LPT_ILL_STATE: u8 = 171;
/// The part is out of sequence; data: its number.
pub const VER_LPT_PART_NMB: u8 = 172;
/// The transfer or the part does not fit; data: the transaction id.
pub const VER_LPT_ILL_SIZE: u8 = 173;
/// The target of a connection test is not in the list; data: the target.
pub const VER_TST_ILL_DEST: u8 = 174;
/// There is no room for the event-action definition; data: the event id.
pub const VER_EVA_FULL: u8 = 175;
/// The event-action definition is enabled; data: the event id.
pub const VER_EVA_ENB: u8 = 176;
/// The event has no action; data: the event id.
pub const VER_EVA_UNDEF: u8 = 177;
/// The action is no valid command for this application; data: the event id.
pub const VER_EVA_ILL_TC: u8 = 178;
/// Every instruction of a service 19 command was rejected.
pub const VER_EVA_ST_FD: u8 = 179;
/// Ground cannot set the item; data: its id.
pub const VER_READ_ONLY: u8 = 180;
/// The item cannot take that value now; data: its id.
pub const VER_ILL_VALUE: u8 = 181;
/// The time window has an unknown type, or ends before it starts.
pub const VER_SCD_ILL_TW: u8 = 182;
/// The application aborted the command.
pub const VER_CMD_ABORTED: u8 = 249;
/// The length field disagrees with the bytes received, the maximum or the content; data: the bytes
/// received.
pub const VER_ILL_LEN: u8 = 250;
/// The CRC is wrong; data: the right one.
pub const VER_ILL_CRC: u8 = 251;
/// The packet version, secondary header flag or PUS version is wrong.
pub const VER_ILL_HDR: u8 = 252;
/// A validity check failed and gave no code.
pub const VER_ACC_FAIL: u8 = 253;
/// The kind is unknown or no InCommand is free; data: the application error code.
pub const VER_CRE_FD: u8 = 254;
/// The InManager is full.
pub const VER_CMD_LD_FD: u8 = 255;
