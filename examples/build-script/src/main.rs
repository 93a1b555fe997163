//! Uses the structs that `build.rs` generated.

#[allow(dead_code)]
mod models {
    include!(concat!(env!("OUT_DIR"), "/models.rs"));
}

use models::{OrderStatus, Person};

fn main() {
    let person = Person { id: 1, full_name: "Ada".to_owned(), r#type: None };
    let status = OrderStatus { id: 7, person_id: person.id, _2fa: true };
    println!("{}\n{person:?}\n{status:?}", Person::SELECT);
}
