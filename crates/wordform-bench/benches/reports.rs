//! The cost of each filter for reports, through the registry and without an engine.
//!
//! `cargo bench -p wordform-bench --bench reports`

use std::hint::black_box;

use wordform_bench::{nanos_each, race};
use wordform_filters::Options;
use wordform_filters::adapter::Value;

const CALLS: usize = 2000;

/// A filter, its input, and any argument with its value.
type Use = (&'static str, Value<'static>, Option<(&'static str, &'static str)>);

fn main() {
    let uses: [Use; 14] = [
        ("upper_first", "getting started".into(), None),
        ("duration", Value::Int(3900), None),
        ("duration", "PT90M".into(), None),
        ("relative_time", "2027-03-14T11:15:00Z".into(), None),
        ("relative_time", "2027-03-14T11:15:00Z".into(), Some(("now", "2027-03-14T12:00:00Z"))),
        ("format_date", "2027-03-01".into(), None),
        ("format_date", "Mon, 1 Mar 2027 17:30:00 +0100".into(), Some(("format", "%F %H:%M"))),
        ("format_money", Value::Float(1200.5), None),
        ("format_money", "$1,200.50".into(), None),
        ("format_percent", Value::Float(0.125), None),
        ("file_size", Value::Int(1_500_000), None),
        ("compact_number", Value::Int(3_400_000), Some(("style", "short"))),
        ("ordinal", Value::Int(21), Some(("lang", "en"))),
        ("sentence_case", "Getting Started With The REST API".into(), None),
    ];
    let mut runs = uses.each_ref().map(|(name, input, argument)| {
        let binding = Options::new().bindings().find(|own| own.name() == *name).unwrap();
        move || {
            for _ in 0..CALLS {
                let mut call = binding.call(|_| black_box(input.clone()));
                if let Some((name, value)) = *argument {
                    call.named(name, |_| value.into()).unwrap();
                }
                black_box(call.run().unwrap());
            }
        }
    });
    let times = race(100, runs.each_mut().map(|run| run as &mut dyn FnMut()));
    println!("| Filter | Input | Argument | Time |\n|---|---|---|--:|");
    for ((name, input, argument), time) in uses.iter().zip(times) {
        let argument = argument.map(|(name, _)| format!("`{name}`")).unwrap_or_default();
        println!("| `{name}` | {input} | {argument} | {:.0} ns |", nanos_each(time, CALLS));
    }
}
