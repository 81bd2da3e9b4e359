//! The events that the library declares.

use core::ffi::c_ushort;

/// Severity 1: a down-transfer was aborted.
pub const EVT_DOWN_ABORT: c_ushort = 1;
/// Severity 1: an up-transfer was aborted.
pub const EVT_UP_ABORT: c_ushort = 2;
/// Severity 3: a real item left its limits.
pub const EVT_MON_LIM_R: c_ushort = 3;
/// Severity 3: an integer item left its limits.
pub const EVT_MON_LIM_I: c_ushort = 4;
/// Severity 3: an item lost its expected value.
pub const EVT_MON_EXP: c_ushort = 5;
/// Severity 3: a real item changed too fast.
pub const EVT_MON_DEL_R: c_ushort = 6;
/// Severity 3: an integer item changed too fast.
pub const EVT_MON_DEL_I: c_ushort = 7;
/// Severity 3: a functional monitor failed.
pub const EVT_FMON_FAIL: c_ushort = 8;
/// Severity 2: a transition was lost, because the check transition list was full.
pub const EVT_CLST_FULL: c_ushort = 9;
/// Severity 1: for tests, with one byte of parameter.
pub const EVT_DUMMY_1: c_ushort = 252;
/// Severity 2: for tests, without parameters.
pub const EVT_DUMMY_2: c_ushort = 253;
/// Severity 3: for tests, with one byte of parameter.
pub const EVT_DUMMY_3: c_ushort = 254;
/// Severity 4: for tests, without parameters.
pub const EVT_DUMMY_4: c_ushort = 255;
