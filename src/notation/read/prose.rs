//! Prose as words, and all the words that the reader knows.

use std::borrow::Cow;
use std::sync::LazyLock;

use fxhash::FxHashMap;
use itertools::Itertools;
use unicode_width::UnicodeWidthChar;

use super::ReadError;
use super::symbols::BLANK;
use crate::notation::text::{Place, quoted};

macro_rules! topics {
    ($($topic:ident $words:literal)*) => {
        /// What a word may speak of. One character in quotes or brackets of its own is `Quoted`.
        #[derive(Clone, Copy)]
        pub(super) enum Topic { $($topic,)* Number, Quoted }
        const WORDS: &[&str] = &[$($words),*];
    };
}

topics! {
    // Symbols
    Peg "peg marble ball stone pin tee piece counter token bead pawn checker pebble soldier stein \
        stift kugel pion bille ficha canica bolinha pallina piolo"
    Filled "filled occupied full besetzt"
    Hole "hole gap open free slot valid playable loch trou hueco buraco buco"
    Empty "empty vacant vacancy vacate vacated unoccupied unfilled missing remove removed leer frei \
        vide vacío"
    Wall "none wall off outside out invalid unused unusable unplayable blocked forbidden illegal \
        inaccessible unavailable void border boundary padding corner obstacle barrier offboard"
    Board "solitaire game puzzle board part used cell"
    Either "either"
    Link "= : - – — → > is are be mean denote represent stand mark indicate show signifies for as by if"
    Pause ", ; | ， ； 、 and where while whereas"
    Not "no not non never without cannot can't don't doesn't isn't aren't kein"
    Forbidden "forbidden illegal false"
    // Labels
    Start "start starting initial init begin beginning anfang départ inicio"
    Finish "finish finishing goal end ending target final ziel arrivée objetivo"
    From "before from"
    To "after to"
    Reach "reach into become desired wanted to"
    Filler "the position board state configuration config pattern layout grid with like this and int \
        char const let var static val"
    Numbered "puzzle level example case problem test input figure step move game left \
        score count total size round day"
    // The task
    Cue "goal target aim objective finish finishing end ending leave leaving remain remaining win \
        survivor winner destination dest reduce reach complement until"
    Sweep "clear remove empty"
    Bring "get bring send advance"
    Last "last final surviving one single solitary 1"
    Aim "goal target aim objective object task must should need want how possible try trying meant"
    Can "can could"
    One "one single solitary 1"
    Many "two three four five six seven eight nine ten"
    At "in into at on to is be : = > au"
    Centre "centre center middle central"
    Abroad "mitte zentrum milieu centro midden mitten midten bullseye"
    Vague "corner same original originally initial initially starting started began top bottom \
        apex edge marked complement here lower upper row column where reverse inverse many most \
        letter cross ring circle pattern picture"
    Plain "a only just exactly right very has have left up stand standing land sit lie stay it its \
        your there dead located placed that which solitaire game board"
    Hedge "or ideally preferably bonus optionally better best perfect extra even unless"
    Anywhere "anywhere any"
    Position "position hole cell square spot"
    Tally "left remain remaining"
    Me "i i'm i've my me we"
    Play "jump jumping move over step minute time tries size shape origin index"
    OtherJumps "diagonal diagonally torus toroidal wraparound nw sw northwest northeast hex hexagonal"
    Straight "orthogonal orthogonally horizontally vertically column chessboard"
    Triangle "triangle triangular"
    SixOrEight "6 8 six eight"
    Direction "direction dir dx dy dr dc delta"
    Repeat "x2 x3 x4 2x 3x twice repeat repeated"
    Except "except apart but"
    Also "too also additionally"
}
use Topic::*;

/// What is `Abroad` within a word, in languages that inflect it or put no spaces round it.
const STEMS: &str = "центр середин środ střed közép κέντρ 中央 中心 中间 真ん中 중앙 가운데";

/// A sentence is cut here, since some of its words are compared with all the others.
const MAX_WORDS: usize = 200;

/// A line of words, or the words beside a row.
#[derive(Clone, Copy, Debug)]
pub(super) struct Prose<'a> {
    pub text: &'a str,
    pub place: Place,
}

impl Prose<'_> {
    /// Whether it is a comment or a `note:`, which set no task in a `.peg` file.
    pub fn is_remark(&self) -> bool {
        self.text.starts_with(['#', '/', '%', ';']) || self.text.starts_with("note:")
    }

    pub fn fault(&self, cause: &str) -> ReadError {
        self.place.fault(format!("{} {cause}", quoted(self.text)))
    }
}

/// A word, a number or a sign.
#[derive(Clone, Copy, Debug)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    topics: u64,
}

impl Word<'_> {
    pub fn new(text: &str) -> Word<'_> {
        static TOPICS: LazyLock<FxHashMap<&str, u64>> = LazyLock::new(|| {
            let mut topics = FxHashMap::default();
            for (topic, words) in WORDS.iter().enumerate() {
                words.split(' ').for_each(|word| *topics.entry(word).or_default() |= 1 << topic);
            }
            topics
        });
        let has_capitals = text.contains(char::is_uppercase);
        let lower = if has_capitals { Cow::from(text.to_lowercase()) } else { Cow::from(text) };
        let singular = lower.strip_suffix('s').filter(|it| it.len() > 2).unwrap_or(&lower);
        let topics = TOPICS.get(&*lower).or_else(|| TOPICS.get(singular)).copied().unwrap_or(0);
        let bit = |topic: Topic, is_it: bool| u64::from(is_it) << topic as u64;
        let has_stem = !text.is_ascii() && STEMS.split(' ').any(|stem| lower.contains(stem));
        let is_number = text.parse::<u8>().is_ok();
        Word { text, topics: topics | bit(Abroad, has_stem) | bit(Number, is_number) }
    }

    pub fn is(&self, topic: Topic) -> bool {
        self.topics & 1 << topic as u64 != 0
    }
}

/// Whether any of the words speaks of any of the topics.
pub(super) fn has(words: &[Word], topics: &[Topic]) -> bool {
    words.iter().any(|word| topics.iter().any(|&topic| word.is(topic)))
}

/// Whether a word names a role, like `peg`, and is no mere value, like `None`.
pub(super) fn is_role(text: &str) -> bool {
    let is_role = || has(&[Word::new(text)], &[Peg, Filled, Hole, Empty, Wall]);
    text.len() > 2 && !text.eq_ignore_ascii_case("none") && is_role()
}

/// The sentences of a line. Names from code, like `goalRow` and `EMPTY_HOLE`, come apart.
pub(super) fn sentences(text: &str) -> Vec<Vec<Word<'_>>> {
    let (mut sentences, mut words, mut rest, mut before) = (Vec::new(), Vec::new(), text, ' ');
    while let Some((first, second, third)) = rest.chars().chain([' '; 2]).next_tuple() {
        let (mut length, is_quote) = (first.len_utf8(), |sign| "\"'`‘’“”".contains(sign));
        let is_prefix = "_#".contains(first) && second.is_alphabetic();
        let is_minus = first == '-' && second.is_ascii_digit() && !before.is_alphanumeric();
        let is_stop = ".!?".contains(first) && !before.is_whitespace() && !"=:(,".contains(before);
        if let Some(link) = link(rest) {
            length = link.len();
        } else if (is_quote(first) && is_quote(third)) || (first, third) == ('(', ')') {
            let text = if second == ' ' { BLANK } else { &rest[length..][..second.len_utf8()] };
            words.push(Word { text, topics: 1 << Quoted as u64 });
            length += second.len_utf8() + third.len_utf8();
        } else if first.is_alphanumeric() || is_minus {
            length = word_length(rest);
            words.push(Word::new(&rest[..length]));
        } else if !(first.is_whitespace() || is_quote(first) || is_prefix || is_stop) {
            words.extend((first != '\u{fe0f}').then(|| Word::new(&rest[..length])));
        }
        if is_stop || words.len() == MAX_WORDS {
            sentences.push(std::mem::take(&mut words));
        }
        (before, rest) = (rest[..length].chars().next_back().unwrap_or(first), &rest[length..]);
    }
    sentences.push(words);
    sentences
}

/// The web address that a text begins with. Nothing in it speaks of the puzzle.
pub(super) fn link(text: &str) -> Option<&str> {
    let is_link = ["http://", "https://", "www."].iter().any(|head| text.starts_with(head));
    is_link.then(|| text.split_whitespace().next()).flatten()
}

/// A word goes on over an apostrophe, and a jump like `d2-d4` over its dash. It ends where wide
/// letters begin or end, since their scripts put no spaces round `d4`.
fn word_length(text: &str) -> usize {
    let mut letters = text.char_indices().chain([(text.len(), ' '); 2]).tuple_windows();
    let end = letters.find(|&((_, before), (at, letter), (_, next))| match letter {
        '\'' | '’' => !next.is_alphabetic(),
        '-' => !(at > 1 && before.is_ascii_digit() && next.is_alphanumeric()),
        _ if (before.width() > Some(1)) != (letter.width() > Some(1)) => true,
        _ => !letter.is_alphanumeric() || (before.is_lowercase() && letter.is_uppercase()),
    });
    end.map_or(text.len(), |(_, (at, _), _)| at)
}

/// Words like "## Goal" or `start = [` that say which picture follows; of two side by side, the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Label {
    pub is_finish: bool,
    /// Whether it is the format's own `start:` or `finish:`.
    pub is_own: bool,
}

pub(super) fn is_own(key: &str) -> bool {
    ["start", "finish"].iter().any(|own| own.eq_ignore_ascii_case(key))
}

pub(super) fn label(text: &str) -> Option<Label> {
    let mut words = sentences(text.get(..text.len().min(200))?).concat();
    (text.contains('[') || !has(&words, &[Number])).then_some(())?;
    words.retain(|word| word.text.starts_with(char::is_alphabetic) && !word.is(Filler));
    let key = text.split_once([':', '：']).map_or("", |it| it.0.trim_matches(['*', '"', '{', ' ']));
    let label = Label { is_finish: has(words.get(..1)?, &[Finish, To]), is_own: is_own(key) };
    words.iter().all(|&word| has(&[word], &[Start, Finish, From, To])).then_some(label)
}
