//! `Transform` gives what the free functions do, and allocates nothing on a warm buffer.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use wordform::{Inflect, Transform};

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: both calls go straight to the system's allocator.
#[expect(unsafe_code, reason = "an allocator cannot be written without it")]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

type Function = fn(&str) -> String;

const TRANSFORMS: [(Transform, Function); 23] = [
    (Transform::Plural, |text| text.plural().into()),
    (Transform::Singular, |text| text.singular().into()),
    (Transform::An, |text| text.an().into()),
    (Transform::PastTense, |text| text.past_tense().into()),
    (Transform::PastParticiple, |text| text.past_participle().into()),
    (Transform::PresentParticiple, |text| text.present_participle().into()),
    (Transform::ThirdPerson, |text| text.third_person().into()),
    (Transform::SnakeCase, str::snake_case),
    (Transform::KebabCase, str::kebab_case),
    (Transform::ConstantCase, str::constant_case),
    (Transform::TrainCase, str::train_case),
    (Transform::CamelCase, str::camel_case),
    (Transform::PascalCase, str::pascal_case),
    (Transform::UpperFirst, str::upper_first),
    (Transform::Titleize, str::titleize),
    (Transform::Humanize, str::humanize),
    (Transform::Tableize, str::tableize),
    (Transform::Typeify, str::typeify),
    (Transform::ForeignKey, str::foreign_key),
    (Transform::Parameterize, str::parameterize),
    (Transform::Asciify, str::asciify),
    (Transform::TruncateText { width: 8 }, |text| text.truncate_text(8)),
    (Transform::TruncateName { part: 1, width: 8 }, |text| text.truncate_name(1, 8)),
];

const TEXTS: [&str; 10] = [
    "",
    "go",
    "Child",
    "API",
    "order_items",
    "SaleCategory",
    "log in",
    " brother-in-law ",
    "Crème brûlée",
    "cafe\u{301} of the year",
];

#[test]
fn a_warm_buffer_needs_no_allocation() {
    let (mut appended, mut changed) = (String::with_capacity(128), String::with_capacity(128));
    for (transform, function) in TRANSFORMS {
        for text in TEXTS {
            appended.replace_range(.., "> ");
            changed.replace_range(.., text);
            let before = ALLOCATIONS.get();
            transform.append(text, &mut appended);
            transform.in_place(&mut changed);
            assert_eq!(ALLOCATIONS.get(), before, "{transform:?} of {text:?} allocated");
            assert_eq!(changed, function(text));
            assert_eq!(appended, format!("> {changed}"));
        }
    }
}

#[test]
fn a_long_text_changes_in_place() {
    for (transform, function) in TRANSFORMS {
        let text = "long name ".repeat(100);
        let mut changed = text.clone();
        transform.in_place(&mut changed);
        assert_eq!(changed, function(&text));
    }
}
