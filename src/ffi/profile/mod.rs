//! The exports of the FW Profile. `cordet/api/profile.h` is generated from these modules.

mod machine;
mod procedure;
