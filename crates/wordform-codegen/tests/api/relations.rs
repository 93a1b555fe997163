//! Relations and their names.

use wordform_codegen::{Language, Lock};

use crate::support::{each, list, see, see_in, see_with};

const PEOPLE: &str = "CREATE TABLE people (id INTEGER PRIMARY KEY);";

#[test]
fn two_keys_to_one_table_are_told_apart_by_their_roles() {
    let seen = see(&format!(
        "{PEOPLE} CREATE TABLE messages (body, SenderId REFERENCES people, person_id REFERENCES people, approved_by REFERENCES people)"
    ));
    assert_eq!(
        seen.relations("messages"),
        [
            "belongs_to sender Person",
            "belongs_to person Person",
            "belongs_to approved_by_person Person"
        ]
    );
    assert_eq!(
        seen.relations("people"),
        [
            "has_many messages_as_sender Message",
            "has_many messages Message",
            "has_many approved_messages Message"
        ]
    );
    let defaults =
        list(&seen.table("people")["relations"]).iter().map(|one| one["default"] == true);
    assert!(defaults.eq([false, true, false]));
}

#[test]
fn a_table_may_refer_to_itself() {
    let seen = see("CREATE TABLE nodes (id INTEGER PRIMARY KEY, parent_id REFERENCES nodes)");
    assert_eq!(seen.relations("nodes"), ["belongs_to parent Node", "has_many children Node"]);
}

#[test]
fn a_unique_key_makes_has_one() {
    let seen = see(&format!("{PEOPLE} CREATE TABLE passports (id PRIMARY KEY REFERENCES people)"));
    assert_eq!(seen.relations("passports"), ["belongs_to person Person"]);
    assert_eq!(seen.relations("people"), ["has_one passport Passport"]);
}

#[test]
fn a_junction_is_known_by_its_key_or_by_having_nothing_else() {
    let has_many_to_many = |rest: &str| {
        let seen = see(&format!(
            "{PEOPLE} CREATE TABLE clubs (id INTEGER PRIMARY KEY);
            CREATE TABLE memberships (person_id REFERENCES people, club_id REFERENCES clubs {rest})"
        ));
        seen.relations("clubs").contains(&"many_to_many people Person".to_owned())
    };
    assert!(has_many_to_many(""));
    assert!(has_many_to_many(", id INTEGER PRIMARY KEY, created_at, updated_at"));
    assert!(has_many_to_many(", fee, UNIQUE (club_id, person_id)"));
    assert!(has_many_to_many(", added_by REFERENCES people, PRIMARY KEY (club_id, person_id)"));
    assert!(!has_many_to_many(", id INTEGER PRIMARY KEY, fee"));
    assert!(!has_many_to_many(", UNIQUE (club_id)"));
}

#[test]
fn a_junction_may_join_a_table_to_itself() {
    let seen = see(&format!(
        "{PEOPLE} CREATE TABLE follows (follower_id REFERENCES people, followed_id REFERENCES people)"
    ));
    assert_eq!(
        seen.relations("people")[2..],
        ["many_to_many followed_people Person", "many_to_many followers Person"]
    );
}

#[test]
fn composite_keys_are_named_by_the_column_that_differs() {
    let seen = see("CREATE TABLE sites (tenant, code, PRIMARY KEY (tenant, code));
        CREATE TABLE trips (tenant, start_code, end_code, note,
            FOREIGN KEY (tenant, start_code) REFERENCES sites, FOREIGN KEY (tenant, end_code) REFERENCES sites)");
    assert_eq!(seen.relations("trips"), ["belongs_to start Site", "belongs_to end Site"]);
}

#[test]
fn an_orm_has_no_relations_with_a_table_that_has_no_key() {
    let sql = format!("{PEOPLE} CREATE TABLE visits (person_id REFERENCES people)");
    assert_eq!(see(&sql).relations("people"), ["has_many visits Visit"]);
    let seen = see_in(Language::SeaOrm, &sql);
    assert_eq!(seen.relations("people"), [""; 0]);
    assert!(seen.notes[0].contains("no usable key"));
}

#[test]
fn a_table_of_the_same_name_is_never_the_default_target() {
    let seen = see(
        "CREATE TABLE users (id serial PRIMARY KEY); CREATE TABLE audit.users (user_id int REFERENCES users)",
    );
    assert_eq!(seen.table("users")["relations"][0]["default"], false);
}

const AWKWARD: &str = "CREATE TABLE club_kind (id serial PRIMARY KEY);
    CREATE TABLE clubs (id serial PRIMARY KEY, kind int REFERENCES club_kind);
    CREATE TABLE city (CityID serial PRIMARY KEY);
    CREATE TABLE trips (id serial PRIMARY KEY, FromCityID int REFERENCES city, ToCityID int REFERENCES city, fare int);
    CREATE TABLE departments (dept_no int PRIMARY KEY);
    CREATE TABLE grants (dept_no int REFERENCES departments, club_id int REFERENCES clubs);";

#[test]
fn short_and_folded_columns_give_whole_names() {
    let seen = see(AWKWARD);
    assert_eq!(seen.relations("trips"), ["belongs_to fromcity City", "belongs_to tocity City"]);
    assert_eq!(seen.relations("city")[0], "has_many trips_as_fromcity Trip");
    assert_eq!(
        seen.relations("clubs"),
        [
            "belongs_to club_kind ClubKind",
            "has_many grants Grant",
            "many_to_many departments Department"
        ]
    );
}

#[test]
fn the_settings_may_call_a_relation_by_its_columns_own_words() {
    let config = "codegen.tables.clubs.relations = { kind_club_kind = 'sort', depts = 'payers' }";
    let seen = see_with(Language::Rust, AWKWARD, config, &mut Lock::new());
    assert_eq!(each(&seen.table("clubs")["relations"], "field"), ["sort", "grants", "payers"]);
    assert_eq!(seen.notes, [""; 0]);
}
