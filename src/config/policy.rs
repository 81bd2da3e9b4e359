//! Where the API generations differ in behaviour. Differences in signatures are in `sys` and `ffi`.

const BEFORE_1_2: bool = cfg!(api_1_0);
const BEFORE_CURRENT: bool = cfg!(any(api_1_0, api_1_2));

/// A table row with discriminant 0 also matches the discriminants that have no row.
pub const TABLE_ROWS_MATCH_ANY_DISCRIMINANT: bool = !BEFORE_CURRENT;

/// Each stream has its own sequence counters.
pub const COUNTERS_PER_STREAM: bool = BEFORE_1_2;

/// Asking for the stream of a peer sets the error code if that stream has not been made.
pub const UNMADE_STREAM_IS_ERROR: bool = BEFORE_1_2;

/// A stream names its peer from Make on, not only between Init and Shutdown.
pub const PEERS_KNOWN_FROM_MAKE: bool = BEFORE_1_2;

/// A packet queue keeps its capacity when it is shut down.
pub const QUEUE_KEEPS_CAPACITY: bool = BEFORE_1_2;

/// A packet of an illegal group leaves with no sequence count and no CRC written.
pub const ILLEGAL_GROUP_LEAVES_UNSTAMPED: bool = BEFORE_1_2;

/// Outgoing packets get a message type counter. The built-in layout always has one.
pub const HAS_TYPE_COUNTERS: bool = !BEFORE_1_2 || cfg!(not(app_packets));

/// How many checks `CrFwAuxConfigCheck` applies.
pub const CONFIGURATION_CHECKS: usize = if BEFORE_1_2 { 4 } else { 9 };
