//! Ctrl-C. The first stops the computation as a limit would, so that what it has found is printed.
//! The second ends the process.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use signal_hook::consts::SIGINT;
use signal_hook::flag;

use crate::budget::Monitor;

static PRESSED: OnceLock<Arc<AtomicBool>> = OnceLock::new();

/// A new monitor that Ctrl-C cancels. Until one is made, Ctrl-C ends the process as usual.
pub(super) fn monitor() -> Monitor {
    let pressed = PRESSED.get_or_init(|| {
        let pressed = Arc::default();
        // Handlers run in order, so the first sees the flag as the earlier Ctrl-C left it. If they
        // cannot be set, Ctrl-C keeps its usual effect.
        let _ = flag::register_conditional_default(SIGINT, Arc::clone(&pressed))
            .and_then(|_| flag::register(SIGINT, Arc::clone(&pressed)));
        pressed
    });
    Monitor::cancelled_by(Arc::clone(pressed))
}

/// Whether Ctrl-C has been pressed, so that no further work should begin.
pub(super) fn has_come() -> bool {
    PRESSED.get().is_some_and(|pressed| pressed.load(Relaxed))
}
