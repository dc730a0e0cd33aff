//! Chooses at run time between the portable build of a hot loop and one with vector instructions.

/// The instructions to run a loop with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cpu {
    /// True only where the processor has been seen to have everything `with_vectors` enables.
    vectors: bool,
}

impl Cpu {
    #[cfg(test)]
    pub const PORTABLE: Cpu = Cpu { vectors: false };

    #[cfg(target_arch = "x86_64")]
    pub fn best() -> Cpu {
        use std::arch::is_x86_feature_detected as has;
        Cpu { vectors: has!("avx2") && has!("bmi1") && has!("bmi2") && has!("popcnt") }
    }

    /// Elsewhere the portable build already has the platform's vectors, such as NEON.
    #[cfg(not(target_arch = "x86_64"))]
    pub fn best() -> Cpu {
        Cpu { vectors: false }
    }

    /// Runs the loop. It is compiled twice, so the closure and all it calls must be inlined.
    #[inline(always)]
    pub fn run<R>(self, hot_loop: impl FnOnce() -> R) -> R {
        if self.vectors {
            // SAFETY: `vectors` is set only by `best`, after it has detected these features.
            return unsafe { with_vectors(hot_loop) };
        }
        hot_loop()
    }
}

#[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,bmi1,bmi2,popcnt"))]
unsafe fn with_vectors<R>(hot_loop: impl FnOnce() -> R) -> R {
    hot_loop()
}
