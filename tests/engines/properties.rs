//! No filter panics, whatever it is given.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value as Json, json};
use wordform_filters::Options;
use wordform_filters::adapter::Value;

use crate::engine::Use;

fn any_value() -> impl Strategy<Value = Json> {
    let text = || {
        prop_oneof![any::<String>(), "[a-zA-ZéßİΣ0-9 .,'’_\\-\u{301}\n]{0,16}", "-?[0-9,.]{1,70}"]
    };
    prop_oneof![
        6 => text().prop_map(Json::from),
        1 => any::<i64>().prop_map(Json::from),
        1 => any::<f64>().prop_map(Json::from),
        1 => prop::sample::select(vec![json!(0), json!(1), json!(u64::MAX), json!(true), json!(null), json!({})]),
        1 => prop::collection::vec(text(), 0..4).prop_map(Json::from),
    ]
}

proptest! {
    #![proptest_config(Config { cases: 96, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_call_gives_a_result_or_an_error_that_names_the_filter(value in any_value(), place in 0..24_usize) {
        let bindings: Vec<_> = Options::new().bindings().collect();
        for (mut call, _) in Use::examples() {
            let binding = bindings.iter().find(|binding| binding.name() == call.filter).unwrap();
            match binding.filter().params().get(place / 2).filter(|_| place % 2 == 0) {
                Some(param) => drop(call.args.insert(param.name().to_owned(), value.clone())),
                None => call.input = value.clone(),
            }
            let mut bound = binding.call(|reach| Value::from_json(&call.input, reach));
            let mut args = call.args.iter();
            let outcome = args
                .try_for_each(|(name, arg)| bound.named(name, |reach| Value::from_json(arg, reach)))
                .and_then(|()| bound.run().map(drop));
            if let Err(error) = outcome {
                prop_assert!(error.to_string().starts_with(&format!("`{}`: ", call.filter)), "{error}");
                prop_assert!(error.to_string().len() < 1200, "{error}");
            }
        }
    }
}
