//! The heads that the next layer may have.

use std::sync::{Mutex, PoisonError};

use super::layer::{Layer, SMALL, map_in_parallel};
use super::split::{Split, Tail};
use crate::budget::{Budget, lock};
use crate::proof::Limit;
use crate::search::bits::Bits;
use crate::search::lanes::Slack;
use crate::search::one_way::OneWay;
use crate::search::table::Table;

const MOST_SHARDS: usize = 256;

/// A group with up to this many tails is expanded position by position, with the lanes.
const FEW: usize = 3;

/// A table holds no empty set, and a head can be empty; so heads are stored with the tail's holes
/// filled.
pub(super) struct Heads<const N: usize> {
    table: Table<N>,
    tail_mask: Bits<N>,
}

impl<const N: usize> Heads<N> {
    pub fn iter(&self) -> impl Iterator<Item = Bits<N>> {
        self.table.iter().map(|filled| filled ^ self.tail_mask)
    }
}

/// The head of every position one jump on from the layer, and some more, in shards of even size.
pub(super) fn next_heads<const N: usize>(
    way: &OneWay<N>,
    split: &Split<N>,
    layer: &Layer<N>,
    budget: &Budget,
) -> Result<Vec<Heads<N>>, Limit> {
    let shards = (layer.len() / (SMALL / 2)).next_power_of_two().min(MOST_SHARDS);
    let new_table = |_| Table::with_room(layer.group_count() / shards, budget).map(Mutex::new);
    let tables: Vec<Mutex<Table<N>>> = (0..shards).map(new_table).collect::<Result<_, _>>()?;
    // Heads go in a batch at a time: one lock for all of them, and loads that overlap.
    let batch_size = 256 / N;
    let flush = |shard: usize, batch: &mut Vec<Bits<N>>| {
        lock(&tables[shard]).insert_all(batch.drain(..).as_slice())
    };
    let new_batches = |budget: &Budget| {
        Ok((vec![Vec::new(); shards], budget.lease_for::<Bits<N>>(2 * shards * batch_size)?))
    };
    map_in_parallel(
        &layer.chunks,
        layer.len(),
        budget,
        new_batches,
        |chunk, (batches, _), budget| {
            let (mut slack, mut found) = (Slack::new(), Vec::new());
            way.space.run(
                #[inline(always)]
                || {
                    for (number, (head, places)) in chunk.groups().enumerate() {
                        budget.check_now_and_then(number)?;
                        heads_after(way, split, head, &chunk.tails[places], &mut slack, &mut found);
                        for filled in found.drain(..).map(|head| head | split.tail_mask) {
                            let shard = (filled.digest() >> 56) as usize & (shards - 1);
                            batches[shard].push(filled);
                            if batches[shard].len() == batch_size {
                                flush(shard, &mut batches[shard])?;
                            }
                        }
                    }
                    batches
                        .iter_mut()
                        .enumerate()
                        .filter(|(_, batch)| !batch.is_empty())
                        .try_for_each(|(shard, batch)| flush(shard, batch))
                },
            )
        },
    )?;
    let tables =
        tables.into_iter().map(|table| table.into_inner().unwrap_or_else(PoisonError::into_inner));
    Ok(tables.map(|table| Heads { table, tail_mask: split.tail_mask }).collect())
}

#[inline(always)]
fn heads_after<const N: usize>(
    way: &OneWay<N>,
    split: &Split<N>,
    head: Bits<N>,
    tails: &[Tail],
    slack: &mut Slack,
    found: &mut Vec<Bits<N>>,
) {
    let (layout, images) = (&way.space.layout, split.heads.images(head));
    let view = |tail: Tail| way.view(head | split.pegs.of(tail));
    if tails.len() <= FEW {
        for &tail in tails {
            way.lanes.weigh(view(tail), slack);
            layout.for_each_jump(
                view(tail),
                #[inline(always)]
                |jump| {
                    if way.lanes.allow(slack, jump) {
                        found.push(split.heads.after(&images, jump));
                    }
                },
            );
        }
    } else {
        let (in_all, in_any) =
            tails.iter().fold((Tail::MAX, 0), |(all, any), &tail| (all & tail, any | tail));
        let (first, second) = (view(in_all), view(in_any));
        found.push(head);
        layout.for_each_possible_jump(
            first | second,
            !(first & second),
            #[inline(always)]
            |jump| {
                if layout.flips[usize::from(jump)].meets(!split.tail_mask) {
                    found.push(split.heads.after(&images, jump));
                }
            },
        );
    }
}
