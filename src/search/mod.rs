//! Searches over positions.
