//! A link as a QR code.

use maud::{Markup, html};
use qrcodegen::{Mask, QrCode, QrCodeEcc, QrSegment, Version};

/// A denser code is too fine to scan from a sheet.
const DENSEST: u8 = 25;
const QUIET_ZONE: i32 = 4;

/// `None` if the link is too long.
pub fn qr(link: &str) -> Option<Markup> {
    let segments = [QrSegment::make_bytes(link.as_bytes())];
    // Any mask scans, and choosing the best of eight would be felt between keystrokes.
    let (sizes, mask) = ((Version::MIN, Version::new(DENSEST)), Some(Mask::new(2)));
    let code = QrCode::encode_segments_advanced(&segments, QrCodeEcc::Low, sizes.0, sizes.1, mask, true).ok()?;
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let square = |(x, y): (i32, i32)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
    let path: String = modules.filter(|&(x, y)| code.get_module(x, y)).map(square).collect();
    let side = code.size() + 2 * QUIET_ZONE;
    Some(html! {
        svg.qr viewBox={ "0 0 " (side) " " (side) } role="img" aria-label="QR code of this calculation’s link" { path d=(path) {} }
    })
}
