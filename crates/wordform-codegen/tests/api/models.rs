//! Tables planned from a list of models.

use wordform::Inflector;
use wordform_codegen::{Dialect, Error, Language, Lock, Resolver, Schema};

use crate::support::{Seen, each};

fn plan(text: &str, dialect: Dialect) -> Result<Seen, Error> {
    let schema = Schema::from_models(text, dialect, &Inflector::new())?;
    Ok(Seen::new(&Resolver::new(Language::Sql), &schema, &mut Lock::new()))
}

#[test]
fn tables_follow_rails() {
    let text = "version = 1
        [[models]]
        name = 'MusicRecord'
        belongs_to = ['MusicArtist']
        has_and_belongs_to_many = ['music_artists']
        fields = { title = 'string', price = { type = 'decimal', precision = 6, scale = 2 } }
        [[models]]
        name = 'MusicArtist'
        timestamps = false
        has_and_belongs_to_many = ['MusicRecord']";
    let seen = plan(text, Dialect::Postgres).unwrap();
    assert_eq!(
        seen.outline(),
        [
            "music_records(*id bigint, music_artist_id bigint, title varchar(255), price decimal(6,2), \
             created_at timestamp(6), updated_at timestamp(6), music_artist_id -> music_artists.id)",
            "music_artists(*id bigint)",
            "music_artists_records(*music_artist_id bigint, *music_record_id bigint, \
             music_artist_id -> music_artists.id, music_record_id -> music_records.id)",
        ]
    );
    assert_eq!(
        each(&seen.table("music_records")["indexes"], "name"),
        ["index_music_records_on_music_artist_id"]
    );
}

#[test]
fn a_long_index_name_is_cut_to_fit() {
    let text = format!(
        "[[models]]\nname = 'A'\nfields.{} = {{ type = 'text', index = true }}",
        "b".repeat(60)
    );
    let seen = plan(&text, Dialect::Postgres).unwrap();
    assert_eq!(each(&seen.context["tables"][0]["indexes"], "name")[0].len(), 63);
}

#[test]
fn a_fault_is_an_error_on_its_line() {
    for (rest, cause) in [
        ("fields.a = 'strin'", r#"unknown type "strin""#),
        ("fields.a = { type = 'text', nul = true }", "unknown field `nul`"),
        ("fields.a = { type = 'text', limit = 3 }", "`limit` is for a string"),
        ("fields.id = 'text'", r#"a column "id" already"#),
        ("belongs_to = ['Author']", r#"no model "Author""#),
        ("has_and_belongs_to_many = ['Post']", "two `belongs_to`"),
    ] {
        let error =
            plan(&format!("[[models]]\nname = 'Post'\n{rest}"), Dialect::Sqlite).err().unwrap();
        assert!(error.line() == Some(3) && error.message().contains(cause), "{error}");
    }
}
