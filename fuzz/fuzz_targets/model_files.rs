//! A model file is refused or works, even when its checksum has been made to fit.

#![no_main]

use wordform_nlp::extract::Extractor;
use wordform_nlp::{Model, Pipeline};

const HEADER_LENGTH: usize = 32;

fn seal(bytes: &mut [u8]) {
    let length = bytes.len() as u64;
    let Some((header, body)) = bytes.split_at_mut_checked(HEADER_LENGTH) else { return };
    let (words, rest) = body.as_chunks::<8>();
    let words = words.iter().map(|word| u64::from_le_bytes(*word));
    let step =
        |sum: u64, word: u64| (sum ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29);
    let checksum = words.chain(rest.iter().map(|&byte| byte.into())).fold(body.len() as u64, step);
    header[16..24].copy_from_slice(&length.to_le_bytes());
    header[24..].copy_from_slice(&checksum.to_le_bytes());
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut bytes = bytes.to_vec();
    seal(&mut bytes);
    if let Ok(extractor) = Extractor::from_bytes(bytes.clone()) {
        let _ = extractor.all("Play Naima by Coltrane, then start a timer for ten minutes");
    }
    if let Ok(model) = Model::from_bytes(bytes) {
        Pipeline::builder()
            .model(model)
            .build()
            .annotate("Ada Byron lives in Bath, I think.")
            .to_conllu();
    }
});
