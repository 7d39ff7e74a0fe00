//! From a file's bytes to its text, in whichever encoding it was saved.
//!
//! The page decodes saved files itself, and encoding_rs would bring the tables of every other encoding into its download.

/// The characters of bytes 128 to 255.
const WINDOWS_1252: &str = "\
    €\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ\u{a0}¡¢£¤¥¦§¨©ª«¬\u{ad}®¯°±²³´µ¶·¸¹º»¼½¾¿\
    ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ";
const WINDOWS_1250: &str = "\
    €\u{81}‚\u{83}„…†‡\u{88}‰Š‹ŚŤŽŹ\u{90}‘’“”•–—\u{98}™š›śťžź\u{a0}ˇ˘Ł¤Ą¦§¨©Ş«¬\u{ad}®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľż\
    ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙";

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
    let (text, encoding, is_guess) = match bytes {
        [0xFF, 0xFE, rest @ ..] => (from_utf16(rest, u16::from_le_bytes), "UTF-16LE", false),
        [0xFE, 0xFF, rest @ ..] => (from_utf16(rest, u16::from_be_bytes), "UTF-16BE", false),
        [0xEF, 0xBB, 0xBF, rest @ ..] => (String::from_utf8_lossy(rest).into_owned(), "UTF-8", false),
        _ if has_zeros_from(1) => (from_utf16(bytes, u16::from_le_bytes), "UTF-16LE", false),
        _ if has_zeros_from(0) => (from_utf16(bytes, u16::from_be_bytes), "UTF-16BE", false),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => (text.to_owned(), "UTF-8", false),
            Err(_) if is_polish(bytes) => (from_code_page(bytes, WINDOWS_1250), "windows-1250", true),
            Err(_) => (from_code_page(bytes, WINDOWS_1252), "windows-1252", true),
        },
    };
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    (!text.contains('\0') && !text.starts_with("%PDF")).then(|| Decoded { text: text.to_owned(), encoding, is_guess })
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    String::from_utf16_lossy(&bytes.as_chunks().0.iter().map(|pair| unit(*pair)).collect::<Vec<_>>())
}

fn from_code_page(bytes: &[u8], upper_half: &str) -> String {
    let characters: Vec<char> = ('\0'..='\x7f').chain(upper_half.chars()).collect();
    bytes.iter().map(|byte| characters[usize::from(*byte)]).collect()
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_code_pages_agree_with_the_encoding_standard() {
        let bytes: Vec<u8> = (0..=255).collect();
        for (table, standard) in [(WINDOWS_1252, encoding_rs::WINDOWS_1252), (WINDOWS_1250, encoding_rs::WINDOWS_1250)]
        {
            assert_eq!(from_code_page(&bytes, table), standard.decode_without_bom_handling(&bytes).0);
        }
    }
}
