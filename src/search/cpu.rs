//! Instructions that the compiler does not choose by itself.

/// Starts loading a value into the cache.
#[inline(always)]
pub(super) fn prefetch<T>(value: &T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch has no effect that a program can observe, and every x86-64 has it.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(std::ptr::from_ref(value).cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = value;
}

/// The values that [`matching`] compares at once.
pub(super) const WINDOW: usize = 32;

/// A bit for each value that is `wanted` in the bits of `mask`.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub(super) fn matching(values: &[u16; WINDOW], mask: u16, wanted: u16) -> u32 {
    use std::arch::x86_64 as x86;
    // SAFETY: every x86-64 has SSE2, and each load reads eight values that lie within the array.
    unsafe {
        let (mask, wanted) = (x86::_mm_set1_epi16(mask as i16), x86::_mm_set1_epi16(wanted as i16));
        let compare = |eighth: usize| {
            let eight = x86::_mm_loadu_si128(values.as_chunks::<8>().0[eighth].as_ptr().cast());
            x86::_mm_cmpeq_epi16(x86::_mm_and_si128(eight, mask), wanted)
        };
        let bits = |first| {
            x86::_mm_movemask_epi8(x86::_mm_packs_epi16(compare(first), compare(first + 1))) as u32
        };
        bits(0) | bits(2) << 16
    }
}

#[cfg(not(target_arch = "x86_64"))]
pub(super) use matching_portably as matching;

#[cfg(any(test, not(target_arch = "x86_64")))]
#[inline(always)]
pub(super) fn matching_portably(values: &[u16; WINDOW], mask: u16, wanted: u16) -> u32 {
    values.iter().rev().fold(0, |bits, &value| bits << 1 | u32::from(value & mask == wanted))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::puzzle::Rng;

    #[test]
    fn vectors_match_the_values_that_a_plain_loop_does() {
        let mut rng = Rng::new(1);
        for _ in 0..1000 {
            let values = std::array::from_fn(|_| rng.next_u64() as u16);
            let mask = 1 << rng.below(16) | 1 << rng.below(16);
            let wanted = values[0] & mask;
            assert_eq!(matching(&values, mask, wanted), matching_portably(&values, mask, wanted));
        }
    }
}
