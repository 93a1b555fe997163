//! What the fuzz targets share.

use wordform_nlp::split::Splitter;

/// The pieces are not empty, and hold the text's visible characters in order.
pub fn assert_covers(splitter: &impl Splitter, text: &str) {
    let is_visible = |c: &char| c.is_alphanumeric() || c.is_ascii_punctuation();
    let pieces = splitter.split(text);
    assert!(pieces.iter().all(|piece| !piece.is_empty()));
    assert!(pieces.concat().chars().filter(is_visible).eq(text.chars().filter(is_visible)));
}
