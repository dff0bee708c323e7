//! Dimensions, units, bands of numbers, and how numbers are compared and shown.

mod band;
mod dimension;
pub(crate) mod number;
mod system;
mod unit;

pub(crate) use band::Band;
pub(crate) use dimension::Dimension;
pub(crate) use system::System;
pub(crate) use unit::Unit;
