//! The filter that fills a record from free text.

use wordform_nlp::extract::{Extractor, Samples};

use super::prelude::*;
use crate::adapter::Reach;

const SAMPLES: Param =
    Param::required("samples", Kind::Map, "The models and their samples, as in a samples file.");

pub(super) static FILTERS: &[Filter] = &[Filter {
    name: "extract",
    group: Group::Extraction,
    input: Kind::Text,
    params: &[SAMPLES],
    summary: "The record that a text holds, as its model, fields and confidence; or null.",
    examples: &[
        example!(
            "play Naima",
            samples = {"models": [{"name": "song", "samples": ["play {name}"]}]}
            => {"model": "song", "fields": {"name": "Naima"}, "confidence": 0.99}
        ),
        example!(
            "it rained",
            samples = {"models": [{"name": "song", "samples": ["play {name}"]}]} => null
        ),
    ],
    run: extract,
}];

fn extract<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let samples = call.given(&SAMPLES).unwrap_or(&Value::Null);
    let extractor = call.cache().get_or_build(samples, || {
        let samples: Samples = serde_json::from_value(samples.clone().into_json())
            .map_err(|cause| Error::in_argument(&SAMPLES, cause))?;
        Extractor::learn(samples).map_err(|cause| Error::in_argument(&SAMPLES, cause))
    })?;
    // The match goes through JSON, because only its serialised form says which fields are numbers.
    let found = serde_json::to_value(extractor.best(call.text())?).map_err(Error::new)?;
    Ok(Value::from_json(&found, Reach::of(Kind::Map)).into_owned())
}
