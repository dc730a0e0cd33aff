//! Bitboards of one or more machine words.

use std::hash::{Hash, Hasher};
use std::ops::{BitAnd, BitOr, BitXor, Not};

/// `64·N` bits on a ring. A [`Layout`](super::layout::Layout) says which hole each stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Bits<const N: usize>([u64; N]);

impl<const N: usize> Bits<N> {
    pub const LEN: usize = 64 * N;
    pub const EMPTY: Self = Bits([0; N]);

    pub fn single(bit: usize) -> Self {
        let mut words = [0; N];
        words[bit / 64] = 1 << (bit % 64);
        Bits(words)
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    #[inline(always)]
    pub fn count(self) -> u32 {
        self.0.iter().map(|word| word.count_ones()).sum()
    }

    #[inline(always)]
    pub fn meets(self, other: Self) -> bool {
        !(self & other).is_empty()
    }

    /// These bits or none, without a branch.
    #[inline(always)]
    pub fn when(self, condition: bool) -> Self {
        self & Bits([u64::from(condition).wrapping_neg(); N])
    }

    /// Bit `i` of the result is bit `i + by` of this, round the ring.
    #[inline(always)]
    pub fn ahead(self, by: u32) -> Self {
        if N == 1 {
            return Bits([self.0[0].rotate_right(by); N]);
        }
        let (words, bits) = (by as usize / 64, by % 64);
        Bits(std::array::from_fn(|index| {
            let (low, high) = (self.0[(index + words) % N], self.0[(index + words + 1) % N]);
            ((u128::from(high) << 64 | u128::from(low)) >> bits) as u64
        }))
    }

    #[inline(always)]
    pub fn for_each(self, mut visit: impl FnMut(usize)) {
        let (mut index, mut word) = (0, self.0[0]);
        // One loop, so that `visit` is compiled once and not once a word.
        loop {
            if word != 0 {
                visit(64 * index + word.trailing_zeros() as usize);
                word &= word - 1;
            } else if index + 1 < N {
                index += 1;
                word = self.0[index];
            } else {
                return;
            }
        }
    }

    #[inline(always)]
    pub fn bytes(self) -> [[u8; 8]; N] {
        self.0.map(u64::to_le_bytes)
    }

    /// A hash whose bits are all well mixed.
    #[inline(always)]
    pub fn digest(self) -> u64 {
        fxhash::hash64(&self)
    }
}

impl<const N: usize> Default for Bits<N> {
    fn default() -> Self {
        Self::EMPTY
    }
}

/// fxhash only multiplies, which leaves the low bits of sparse keys alike; so each word has its
/// high half mixed into its low half first.
impl<const N: usize> Hash for Bits<N> {
    #[inline(always)]
    fn hash<H: Hasher>(&self, state: &mut H) {
        for word in self.0 {
            let spread = word.wrapping_mul(0x9e37_79b9_7f4a_7c15);
            state.write_u64(spread ^ spread >> 32);
        }
    }
}

macro_rules! word_by_word {
    ($operator:ident, $method:ident) => {
        impl<const N: usize> $operator for Bits<N> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Bits(std::array::from_fn(|index| self.0[index].$method(other.0[index])))
            }
        }
    };
}

word_by_word!(BitAnd, bitand);
word_by_word!(BitOr, bitor);
word_by_word!(BitXor, bitxor);

impl<const N: usize> Not for Bits<N> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Bits(std::array::from_fn(|index| !self.0[index]))
    }
}

/// Evaluates an expression with the constant `$words` set to the narrowest width that holds the board.
/// Each width is one more copy of every search to compile, and large boards are left to repair.
macro_rules! with_width {
    ($board:expr, $words:ident => $body:expr) => {
        match $board.holes().len() {
            0..=64 => with_width!(@ $words = 1, $body),
            65..=128 => with_width!(@ $words = 2, $body),
            _ => with_width!(@ $words = 11, $body),
        }
    };
    (@ $words:ident = $value:literal, $body:expr) => {{
        const $words: usize = $value;
        $body
    }};
}

pub(crate) use with_width;
