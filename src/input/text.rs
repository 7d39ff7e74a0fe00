//! From a file's bytes to its text, in whichever encoding it was saved.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252};

pub struct Decoded {
    pub text: String,
    pub encoding: &'static str,
    /// A file does not say which code page it is in, so its accented letters may be the wrong ones.
    pub is_guess: bool,
}

/// `None` for what is not text, or is UTF-32.
pub fn decode(bytes: &[u8]) -> Option<Decoded> {
    // UTF-16 without a mark shows as a zero in every other byte.
    let head = &bytes[..bytes.len().min(400)];
    let has_zeros_from =
        |start: usize| head.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count() > head.len() / 4;
    let encoding = match Encoding::for_bom(bytes) {
        Some((marked, _)) => marked,
        None if has_zeros_from(1) => UTF_16LE,
        None if has_zeros_from(0) => UTF_16BE,
        None if std::str::from_utf8(bytes).is_ok() => UTF_8,
        None if is_polish(bytes) => WINDOWS_1250,
        None => WINDOWS_1252,
    };
    let text = encoding.decode_with_bom_removal(bytes).0;
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    (!text.contains('\0') && !text.starts_with("%PDF")).then(|| Decoded {
        text: text.to_owned(),
        encoding: encoding.name(),
        is_guess: encoding.is_single_byte(),
    })
}

/// In Windows-1252 the bytes of ł, ą, ż and ź are signs such as ³ and ¿, which never stand inside a word.
fn is_polish(bytes: &[u8]) -> bool {
    let is_letter = |byte: u8| byte.is_ascii_alphabetic() || byte >= 0xC0;
    bytes.windows(3).any(|three| match *three {
        [before, 0xB3 | 0xB9 | 0xBF | 0x9F | 0xA3 | 0xA5 | 0xAF | 0x8F, after] => {
            before.is_ascii_alphabetic() && is_letter(after)
        }
        [_, 0x9C, 0xE6] | [_, 0x8C, 0xC6] => true,
        _ => false,
    })
}

impl Decoded {
    /// The first line whose letters suggest that the code page is another than the one guessed.
    pub fn garbled_line(&self) -> Option<usize> {
        const USUAL: &str = "àáâãäåçèéêëíîïñóôöúüßąćęłńśźżÀÁÂÄÅÇÈÉÊÍÑÓÖØÚÜĄĆĘŁŃŚŹŻ°²×µ£€§±½–—‘’“”«»…·ºª\u{a0}";
        let is_garbled = |line: &str| {
            // Other alphabets come out as words with no plain letter in them.
            let has_run = line.split(|c: char| c.is_ascii()).any(|run| run.chars().count() > 3);
            has_run || line.chars().any(|c| !c.is_ascii() && !USUAL.contains(c))
        };
        self.text.lines().position(|line| self.is_guess && is_garbled(line)).map(|index| index + 1)
    }
}
