//! Any bytes are refused as data, or give JSON.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(json) = wordform_cli::data::sniff(bytes) {
        serde_json::from_str::<serde_json::Value>(&json).map(drop).or_else(too_deep).unwrap();
    }
});

/// serde_json's own limit on nesting is one below ours.
fn too_deep(error: serde_json::Error) -> serde_json::Result<()> {
    if error.to_string().contains("recursion limit") { Ok(()) } else { Err(error) }
}
