//! A set of timed jumps, as each hole sees it: a timeline of fillings and emptyings.

use crate::sorting::Sorting;

/// A moment between [`START`] and [`END`].
pub(super) type Time = i32;

pub(super) const START: Time = 0;
pub(super) const END: Time = 1 << 30;

/// The events that fit on a timeline, its two ends among them.
const ROOM: usize = 16;

/// What happens to one hole, in order. The first event stands for the start, and fills the hole if
/// it has a peg. The last stands for the finish, and empties the hole if it must have one.
#[derive(Clone)]
pub(super) struct Timeline {
    /// `Time::MAX` after the last event.
    times: [Time; ROOM],
    jumps: [u16; ROOM],
    /// A bit for each event that fills the hole.
    fills: u32,
    len: usize,
}

impl Timeline {
    fn new(starts_full: bool, ends_full: bool) -> Timeline {
        let mut times = [Time::MAX; ROOM];
        (times[0], times[1]) = (START, END);
        let fills = u32::from(starts_full) | u32::from(!ends_full) << 1;
        Timeline { times, jumps: [0; ROOM], fills, len: 2 }
    }

    #[inline]
    pub fn time(&self, event: usize) -> Time {
        self.times[event % ROOM]
    }

    #[inline]
    pub fn jump(&self, event: usize) -> usize {
        self.jumps[event % ROOM].into()
    }

    #[inline]
    pub fn fills(&self, event: usize) -> bool {
        self.fills >> event & 1 == 1
    }

    /// The event that stands for the finish. Those between it and event 0 are jumps.
    #[inline]
    pub fn last(&self) -> usize {
        self.len - 1
    }

    pub fn ends_full(&self) -> bool {
        !self.fills(self.last())
    }

    #[inline]
    pub fn has_room(&self) -> bool {
        self.len < ROOM
    }

    /// A bit for each event that is followed by a like one.
    #[inline]
    pub fn defects(&self) -> u32 {
        !(self.fills ^ self.fills >> 1) & ((1 << self.last()) - 1)
    }

    /// A bit for each event after which an event of this kind would mend a defect.
    #[inline]
    pub fn wanting(&self, fills: bool) -> u32 {
        self.defects() & if fills { !self.fills } else { self.fills }
    }

    /// The last event at or before this time.
    #[inline]
    pub fn event_at(&self, time: Time) -> usize {
        self.times.iter().map(|&each| u32::from(each <= time)).sum::<u32>() as usize - 1
    }

    #[inline]
    fn insert(&mut self, time: Time, jump: usize, fills: bool) {
        let place = self.event_at(time) + 1;
        for event in (place..self.len).rev() {
            self.times[(event + 1) % ROOM] = self.times[event % ROOM];
            self.jumps[(event + 1) % ROOM] = self.jumps[event % ROOM];
        }
        (self.times[place], self.jumps[place]) = (time, jump as u16);
        let earlier = self.fills & ((1 << place) - 1);
        self.fills = earlier | u32::from(fills) << place | (self.fills ^ earlier) << 1;
        self.len += 1;
    }

    #[inline]
    fn remove(&mut self, time: Time) {
        let place = self.event_at(time);
        self.len -= 1;
        for event in place..self.len {
            self.times[event % ROOM] = self.times[(event + 1) % ROOM];
            self.jumps[event % ROOM] = self.jumps[(event + 1) % ROOM];
        }
        self.times[self.len % ROOM] = Time::MAX;
        self.fills = self.fills & ((1 << place) - 1) | self.fills >> (place + 1) << place;
    }
}

/// Every hole's timeline. With no defect on any, the jumps in the order of time are a solution.
#[derive(Clone)]
pub(super) struct Timelines {
    pub of_hole: Vec<Timeline>,
    /// The holes with a defect, and each hole's place among them.
    faulty: Vec<usize>,
    places: Vec<Option<u16>>,
}

impl Timelines {
    /// No jumps yet, given whether each hole starts full and ends full.
    pub fn new(ends: impl Iterator<Item = (bool, bool)>) -> Timelines {
        let of_hole: Vec<Timeline> = ends.map(|(start, end)| Timeline::new(start, end)).collect();
        let mut new = Timelines { places: vec![None; of_hole.len()], of_hole, faulty: Vec::new() };
        (0..new.of_hole.len()).for_each(|hole| new.review(hole));
        new
    }

    #[inline]
    pub fn faulty(&self) -> &[usize] {
        &self.faulty
    }

    /// Adds a jump at a time at which none of its holes, from, over and to, has an event.
    #[inline]
    pub fn insert(&mut self, jump: usize, holes: [usize; 3], time: Time) {
        for (hole, fills) in holes.into_iter().zip([false, false, true]) {
            self.of_hole[hole].insert(time, jump, fills);
            self.review(hole);
        }
    }

    #[inline]
    pub fn remove(&mut self, holes: [usize; 3], time: Time) {
        for hole in holes {
            self.of_hole[hole].remove(time);
            self.review(hole);
        }
    }

    /// Moves a jump to a time between the same events of its holes.
    #[inline]
    pub fn shift(&mut self, holes: [usize; 3], events: [usize; 3], time: Time) {
        for (hole, event) in holes.into_iter().zip(events) {
            self.of_hole[hole].times[event % ROOM] = time;
        }
    }

    /// Changes whether the finish has a peg in this hole.
    pub fn toggle_finish(&mut self, hole: usize) {
        let line = &mut self.of_hole[hole];
        line.fills ^= 1 << line.last();
        self.review(hole);
    }

    /// The jumps, in the order of time.
    pub fn jumps(&self) -> Vec<usize> {
        let landings = self.of_hole.iter().flat_map(|line| {
            let fillings = (1..line.last()).filter(|&event| line.fills(event));
            fillings.map(|event| (line.time(event), line.jump(event)))
        });
        let mut timed: Vec<(Time, usize)> = landings.collect();
        timed.order();
        timed.into_iter().map(|(_, jump)| jump).collect()
    }

    #[inline]
    fn review(&mut self, hole: usize) {
        match (self.of_hole[hole].defects() != 0, self.places[hole]) {
            (true, None) => {
                self.places[hole] = Some(self.faulty.len() as u16);
                self.faulty.push(hole);
            }
            (false, Some(place)) => {
                self.faulty.swap_remove(place.into());
                if let Some(&moved) = self.faulty.get(usize::from(place)) {
                    self.places[moved] = Some(place);
                }
                self.places[hole] = None;
            }
            _ => {}
        }
    }
}
