//! A link file or a project file, from its bytes to its text.

use super::open::limit_file;
use super::project;
use crate::input::link::Link;
use crate::input::text;
use crate::sheet::Problem;

pub struct SavedFile {
    pub text: String,
    /// Names the encoding, where it had to be guessed.
    pub caution: Option<String>,
}

impl SavedFile {
    pub fn decode(bytes: &[u8]) -> Result<Self, Problem> {
        limit_file(bytes.len())?;
        let refuse = |cause: &str| Problem::new("file", format!("{cause} Save it with the encoding UTF-8."));
        let decoded = text::decode(bytes).ok_or_else(|| refuse("This file is not text, or is UTF-32."))?;
        // The words around a link do not matter, and its checksum vouches for its own.
        let is_vouched_for = || {
            !project::is_project(&decoded.text)
                && Link::parse(&decoded.text).is_ok_and(|link| link.is_some_and(|link| link.is_confirmed()))
        };
        if !decoded.is_guess || is_vouched_for() {
            return Ok(Self { text: decoded.text, caution: None });
        }
        if let Some(line) = decoded.garbled_line() {
            return Err(refuse(&format!("This file is in a Windows code page, and line {line} does not show which.")));
        }
        let caution =
            format!("This file is not UTF-8. It was read as {}: check its accented letters.", decoded.encoding);
        Ok(Self { text: decoded.text, caution: Some(caution) })
    }
}
