//! Finds a key among a table's headings in constant time.

use super::Miss;
use crate::pack::KeyDef;
use crate::units::Band;
use std::hint::select_unpredictable;

pub(super) const MAX_INTERPOLATED: usize = 4;
const BUCKETS: usize = 256;
const EXACT: usize = 64;

/// The keys from one heading up to the next.
#[derive(Clone, Copy, Debug)]
struct Stretch {
    /// Where the heading's cells start.
    offset: usize,
    /// The step to the cells of the next heading, if a key may lie between the two.
    stride: usize,
    /// The last key that matches the heading itself.
    greatest: f64,
    node: f64,
    /// The weight that the next heading gains for each unit past the node: 0 where this one holds, NaN for a refusal.
    slope: f64,
    /// Its first key.
    least: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct Ruler {
    /// One for the keys below the first heading, and then one for each heading.
    stretches: Box<[Stretch]>,
    /// The keys are cut into equal buckets, and each knows the stretch that it ends in.
    buckets: [u32; BUCKETS],
    /// Exact headings by a hash of their bits, each with its offset. Most keys are found here at once.
    exact: [(u64, usize); EXACT],
    origin: f64,
    density: f64,
    has_stretches: bool,
}

#[inline(always)]
fn hash(key: f64) -> usize {
    ((key.to_bits() >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - EXACT.ilog2())) as usize
}

impl Ruler {
    /// `bands` rise and do not overlap; `stride` is the distance between the cells of neighbouring headings.
    pub(super) fn new(key: &KeyDef, bands: &[Band], stride: usize) -> Ruler {
        let node = |band: &Band| band.low.or(band.high).map_or(0.0, |edge| edge.at);
        let end = |holds| if holds { 0.0 } else { f64::NAN };
        let below = Stretch {
            offset: 0,
            stride: 0,
            greatest: f64::NEG_INFINITY,
            node: 0.0,
            slope: end(key.hold_below),
            least: f64::NEG_INFINITY,
        };
        let own = bands.iter().enumerate().map(|(at, band)| Stretch {
            offset: at * stride,
            stride: if key.interpolate && at + 1 < bands.len() { stride } else { 0 },
            greatest: band.limits().1,
            node: node(band),
            slope: match bands.get(at + 1) {
                Some(next) if key.interpolate => 1.0 / (node(next) - node(band)),
                Some(_) => f64::NAN,
                None => end(key.hold_above),
            },
            least: band.limits().0,
        });
        let [origin, last] = [bands.first(), bands.last()].map(|band| band.map_or(0.0, node));
        let density = if last > origin { (BUCKETS - 1) as f64 / (last - origin) } else { 0.0 };
        let stretches = [below].into_iter().chain(own).collect();
        // No key has the bits of an infinity.
        let mut exact = [(f64::INFINITY.to_bits(), 0); EXACT];
        for (at, band) in bands.iter().enumerate().filter(|(_, band)| band.low == band.high && band.low.is_some()) {
            exact[hash(node(band))] = (node(band).to_bits(), at * stride);
        }
        let mut ruler = Ruler {
            stretches,
            buckets: [0; BUCKETS],
            exact,
            origin,
            density,
            has_stretches: key.interpolate || bands.iter().any(|band| band.low != band.high),
        };
        let last_in =
            |bucket| ruler.stretches[1..].partition_point(|stretch| ruler.bucket(stretch.least) <= bucket) as u32;
        ruler.buckets = std::array::from_fn(last_in);
        ruler
    }

    #[inline(always)]
    fn bucket(&self, key: f64) -> usize {
        usize::from(((key - self.origin) * self.density) as u8)
    }

    /// Whether keys other than the headings themselves are expected.
    pub fn has_stretches(&self) -> bool {
        self.has_stretches
    }

    /// Where the cells of a heading start, if the key is that heading to the last bit. It may miss one that is.
    #[inline(always)]
    pub fn exactly(&self, key: f64) -> Option<usize> {
        let (bits, offset) = self.exact[hash(key)];
        (bits == key.to_bits()).then_some(offset)
    }

    /// Where the cells of the heading at or below the key start, the step to those of the next, and the weight of
    /// the next. The step is 0 where the weight is, and the weight is NaN where the key is refused.
    #[inline(always)]
    pub fn locate(&self, key: f64) -> (usize, usize, f64) {
        let mut at = self.buckets[self.bucket(key)] as usize;
        // Seldom, where a heading lies in the key's bucket but above it.
        while key < self.stretches[at].least {
            at -= 1;
        }
        let Stretch { offset, greatest, node, slope, stride, .. } = self.stretches[at];
        let (on_heading, past) = (key <= greatest, (key - node) * slope);
        (offset, select_unpredictable(on_heading, 0, stride), select_unpredictable(on_heading, 0.0, past))
    }
}

/// Gives `each` the place and weight of every cell that counts, so an empty cell with no weight is never read.
#[inline(always)]
pub(crate) fn weigh<'a>(
    keys: impl Iterator<Item = (&'a Ruler, f64)>,
    mut each: impl FnMut(usize, f64),
) -> Result<(), Miss> {
    let (mut first, mut between, mut count) = (0, [(0, 0.0); MAX_INTERPOLATED], 0);
    for (axis, (ruler, key)) in keys.enumerate() {
        let (offset, stride, weight) = ruler.locate(key);
        if weight.is_nan() {
            return Err(Miss::Key(axis));
        }
        first += offset;
        if stride > 0 {
            between[count] = (stride, weight);
            count += 1;
        }
    }
    for corner in 0..1usize << count {
        let sides = between[..count].iter().enumerate().map(|(bit, &(stride, weight))| match corner >> bit & 1 {
            0 => (0, 1.0 - weight),
            _ => (stride, weight),
        });
        let (place, weight) = sides.fold((first, 1.0), |(place, all), (step, own)| (place + step, all * own));
        each(place, weight);
    }
    Ok(())
}
