//! Recovers a link from what mail and chat programs make of it.
//!
//! A repair counts only if the link's checksum then matches, and it never takes back what may be someone's edit.

use super::link::{Checksum, Link, RECORD_KEY, SUM_KEY};
use crate::sheet::Problem;

const START: &[u8] = b"v1/";
const LONGEST_NAME: usize = 40;
/// A scanner's address may wrap another scanner's.
const MOST_WRAPPERS: usize = 3;
/// A thread of replies repeats a link, but the work must stay in proportion to the text.
const MOST_CANDIDATES: usize = 6;

const TRACKERS: &str = "ref referrer source src si trk usp usg ust igsh igshid mibextid mkt_tok ocid cid cmpid \
                        s_cid ncid spm feature share xmt rdt sfnsn epik srsltid gbraid wbraid ck_subscriber_id data \
                        sdata reserved";
const TRACKER_PREFIXES: &str = "_ utm_ mc_ pk_ mtm_ hsa_ ga_ gad_ oly_ vero_ ref_ wt. trk";
const TRACKER_SUFFIXES: &str = "clid clkid";

/// What HTML, JSON and Markdown put in a link. A space stands for a break.
const ESCAPES: [(&str, u8); 18] = [
    ("&amp;amp;", b'&'),
    ("&amp;", b'&'),
    ("&amp%3B", b'&'),
    ("&#38;", b'&'),
    ("&#038;", b'&'),
    ("&#x26;", b'&'),
    ("\\u0026", b'&'),
    ("\\&", b'&'),
    ("\\_", b'_'),
    ("\\/", b'/'),
    ("&quot;", b' '),
    ("&gt;", b' '),
    ("&lt;", b' '),
    ("&nbsp;", b' '),
    ("<br>", b' '),
    ("<br/>", b' '),
    ("<wbr>", b' '),
    ("<wbr/>", b' '),
];

/// The link in `text`, if its checksum confirms one.
pub fn mend(text: &str) -> Result<Option<Link>, Problem> {
    let from_raw_mail = || text.replace("=\r\n", "").replace("=\n", "").replace("=3D", "=");
    let from_address_bar = || {
        let broken = ["%0D", "%0A", "%0d", "%0a", "%20"]
            .iter()
            .fold(text.to_owned(), |unbroken, gap| unbroken.replace(gap, "\n"));
        broken.replace("\n%3E", "\n")
    };
    let mut found = unwrap(text)?;
    for respell in [&from_raw_mail as &dyn Fn() -> String, &from_address_bar] {
        if let Some(other) = found.is_none().then(respell).filter(|other| other != text) {
            found = unwrap(&other)?;
        }
    }
    Ok(found)
}

fn unwrap(text: &str) -> Result<Option<Link>, Problem> {
    let (mut text, mut outermost_sum) = (Joined::new(text), None);
    for _ in 0..=MOST_WRAPPERS {
        text = text.unescaped();
        let untracked = text.untracked();
        let candidates: Vec<Candidate> = untracked.candidates().take(MOST_CANDIDATES).collect();
        let sums: Vec<&[u8]> = candidates.iter().filter_map(Candidate::sum).collect();
        if sums.windows(2).any(|pair| pair[0] != pair[1]) {
            return Err(Problem::new("link", "This text holds more than one Quetta link. Open one at a time."));
        }
        // A link that is quoted in another's remarks must not open in its place.
        if let Some(first) = candidates.first() {
            let wanted = outermost_sum.get_or_insert_with(|| first.sum().map(<[u8]>::to_vec));
            let is_wanted = |candidate: &&Candidate| candidate.sum() == wanted.as_deref();
            if let Some(link) = candidates.iter().filter(is_wanted).find_map(Candidate::confirmed) {
                return Ok(Some(link));
            }
        }
        text = text.decoded();
    }
    Ok(None)
}

/// Text with its white space taken out. Each break may be a wrap, or the end of the link.
#[derive(Default)]
struct Joined {
    bytes: Vec<u8>,
    follows_break: Vec<bool>,
    is_broken: bool,
}

impl Joined {
    fn new(text: &str) -> Self {
        let mut joined = Self::default();
        for line in text.split(['\n', '\r']) {
            // A reply quotes each line with a sign.
            let unquoted = line.trim_start_matches(['>', '|', ' ', '\t']);
            for c in unquoted.chars().filter(|c| !"\u{feff}\u{200b}\u{200e}\u{2060}\u{ad}".contains(*c)) {
                let c = if c.is_whitespace() { ' ' } else { c };
                c.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| joined.push(byte));
            }
            joined.push(b' ');
        }
        joined
    }

    fn push(&mut self, byte: u8) {
        if byte != b' ' {
            self.bytes.push(byte);
            self.follows_break.push(self.is_broken);
        }
        self.is_broken = byte == b' ';
    }

    /// `replace` is given each place, and may say how many bytes to take there and which one to put instead.
    fn rewritten(&self, replace: impl Fn(usize) -> Option<(usize, u8)>) -> Self {
        let (mut new, mut at) = (Self::default(), 0);
        while at < self.bytes.len() {
            let (length, byte) = replace(at).unwrap_or((1, self.bytes[at]));
            new.is_broken |= self.follows_break[at];
            new.push(byte);
            at += length;
        }
        new
    }

    fn unescaped(&self) -> Self {
        self.rewritten(|at| {
            let rest = Some(&self.bytes[at..]).filter(|rest| b"&\\<".contains(&rest[0]))?;
            let (escape, byte) = ESCAPES.iter().find(|(escape, _)| rest.starts_with(escape.as_bytes()))?;
            Some((escape.len(), *byte))
        })
    }

    /// What a wrapper carries in a parameter. Its own ampersands end that.
    fn decoded(&self) -> Self {
        self.rewritten(|at| match self.bytes[at] {
            b'&' => Some((1, b'"')),
            _ => percent_escape(&self.bytes[at..]).map(|byte| (3, byte)),
        })
    }

    fn untracked(&self) -> Self {
        self.rewritten(|at| {
            let pair = self.bytes[at..].strip_prefix(b"&")?;
            let key = key_of(pair).filter(|key| is_tracker(key))?;
            let rest = (at + 2 + key.len()..self.bytes.len())
                .take_while(|&next| self.bytes[next] != b'&' && !self.follows_break[next]);
            Some((2 + key.len() + rest.count(), b' '))
        })
    }

    fn candidates(&self) -> impl Iterator<Item = Candidate<'_>> {
        (0..self.bytes.len()).filter_map(|at| {
            let rest = self.bytes[at..].strip_prefix(START)?;
            let name = word_before(b'?', rest)?;
            let query = at + START.len() + name.len() + 1;
            key_of(&self.bytes[query..])?;
            Some(Candidate {
                calculator: name,
                query: &self.bytes[query..],
                follows_break: &self.follows_break[query..],
            })
        })
    }
}

fn word_before(end: u8, bytes: &[u8]) -> Option<&str> {
    let is_in_word = |byte: &&u8| byte.is_ascii_alphanumeric() || b"_-.".contains(byte);
    let length = bytes.iter().take(LONGEST_NAME).take_while(is_in_word).count();
    std::str::from_utf8(&bytes[..length]).ok().filter(|word| !word.is_empty() && bytes.get(length) == Some(&end))
}

fn key_of(pair: &[u8]) -> Option<&str> {
    word_before(b'=', pair)
}

fn is_tracker(key: &str) -> bool {
    let key = key.to_ascii_lowercase();
    TRACKERS.split_whitespace().any(|tracker| tracker == key)
        || TRACKER_PREFIXES.split(' ').any(|prefix| key.starts_with(prefix))
        || TRACKER_SUFFIXES.split(' ').any(|suffix| key.ends_with(suffix))
}

fn percent_escape(bytes: &[u8]) -> Option<u8> {
    let [b'%', high, low, ..] = *bytes else { return None };
    Some((16 * char::from(high).to_digit(16)? + char::from(low).to_digit(16)?) as u8)
}

/// The start of a link, and all the text after it.
struct Candidate<'a> {
    calculator: &'a str,
    query: &'a [u8],
    follows_break: &'a [bool],
}

impl Candidate<'_> {
    fn sum(&self) -> Option<&[u8]> {
        let mut pairs = self.query.split(|byte| *byte == b'&').take(3);
        pairs.find(|pair| key_of(pair) == Some(SUM_KEY))?.get(SUM_KEY.len() + 1..)?.get(..Checksum::LENGTH)
    }

    /// Reads on until the checksum matches at a place where a link can end.
    fn confirmed(&self) -> Option<Link> {
        let wanted = self.sum()?;
        let (mut checksum, mut start) = (Checksum::new(self.calculator), 0);
        for pair in self.query.split(|byte| *byte == b'&') {
            let end = start + pair.len();
            let mut at = std::mem::replace(&mut start, end + 1);
            if pair.is_empty() || matches!(key_of(pair), Some(SUM_KEY | RECORD_KEY)) {
                continue;
            }
            checksum.add(b"\n");
            while at < end {
                let plain = if self.query[at] == b'+' { b' ' } else { self.query[at] };
                let (length, byte) = percent_escape(&self.query[at..end]).map_or((1, plain), |byte| (3, byte));
                checksum.add(&[byte]);
                at += length;
                if checksum.digits() == wanted && self.can_end_at(at) {
                    let link = Link::from_query(self.calculator, &String::from_utf8_lossy(&self.query[..at]));
                    return link.is_confirmed().then_some(link);
                }
            }
        }
        None
    }

    /// Not where more figures, cells or inputs follow, since those are an edit.
    fn can_end_at(&self, end: usize) -> bool {
        let mut at = end;
        while at < self.query.len() {
            let (length, byte) = percent_escape(&self.query[at..]).map_or((1, self.query[at]), |byte| (3, byte));
            match byte {
                b'&' if key_of(&self.query[at + length..]).is_some() => return false,
                _ if self.follows_break[at] => return true,
                b'&' | b'.' | b',' | b'-' | b'_' | b'*' | b'+' => at += length,
                _ => return !byte.is_ascii_alphanumeric(),
            }
        }
        true
    }
}
