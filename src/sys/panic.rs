//! What a panic would do. A release build has no path to one, and CI proves it.

use core::panic::PanicInfo;

unsafe extern "C" {
    safe fn cordet_trap() -> !;
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    cordet_trap()
}

/// A hosted target's prebuilt `core` refers to this symbol, though nothing unwinds.
#[cfg(all(not(target_os = "none"), debug_assertions))]
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
