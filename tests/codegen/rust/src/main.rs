//! Reads and writes rows through the models for `schemas/`.
//!
//! The argument is the SQLite database, and `DATABASES` is the folder with the servers' sockets.

#![deny(warnings)]

mod diesel_rows;
mod server_rows;

use generated_models::{rust_sqlite_sql as plain, sea_orm_sqlite_sql as orm};
use sea_orm::{ActiveModelTrait, EntityTrait, ModelTrait, Set};

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn main() -> Outcome {
    let path = std::env::args().nth(1).ok_or("no database")?;
    let (url, sockets) = (format!("sqlite:{path}"), std::env::var("DATABASES")?);
    let postgres = format!("postgres://postgres@localhost/forum?host={sockets}");
    let mysql = |option| format!("mysql://root@localhost/forum?{option}={sockets}/mysql.sock");

    wordform_codegen::Schema::from_sqlite(&path)?;
    diesel_rows::sqlite(&path)?;
    diesel_rows::postgres(&postgres)?;
    diesel_rows::mysql(&mysql("unix_socket"))?;
    tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(async {
        generated_models::read_every_row().await;
        server_rows::postgres(&postgres).await?;
        server_rows::mysql(&mysql("socket")).await?;
        check_structs(&url).await?;
        check_entities(&url).await
    })
}

async fn check_structs(url: &str) -> Outcome {
    let pool = sqlx::SqlitePool::connect(url).await?;
    let ada: plain::Person = sqlx::query_as("SELECT * FROM people").fetch_one(&pool).await?;
    assert_eq!((&*ada.full_name, &*ada.r#type, ada._2fa), ("Ada O'Neil", "staff", true));
    assert_eq!(ada.born, chrono::NaiveDate::from_ymd_opt(1985, 12, 10));
    assert_eq!(serde_json::to_value(&ada)?["Full Name"], "Ada O'Neil");

    let books: Vec<plain::Book> = sqlx::query_as("SELECT * FROM Books").fetch_all(&pool).await?;
    let prices: Vec<_> = books.iter().map(|book| (book.price, book.fine)).collect();
    assert_eq!(prices, [(12.5, None), (8.0, Some(2.0))]);

    let words: plain::Keyword = sqlx::query_as(plain::Keyword::SELECT).fetch_one(&pool).await?;
    assert_eq!(words.self_.as_deref(), Some("me"));
    assert_eq!([words.a_1, words.a1, words.a_1_2], [Some(1), Some(2), Some(3)]);
    Ok(())
}

async fn check_entities(url: &str) -> Outcome {
    use orm::prelude::{Book, Card, Category, Keyword, Person};

    let db = sea_orm::Database::connect(url).await?;
    let [ada, bo] = &Person::find().all(&db).await?[..] else {
        return Err("not two people".into());
    };
    assert!(ada.n2fa);
    assert_eq!(bo.find_linked(orm::person::MentorLink).one(&db).await?.as_ref(), Some(ada));
    assert_eq!(ada.find_linked(orm::person::FollowersLink).one(&db).await?.as_ref(), Some(bo));
    assert_eq!(bo.find_related(Card).one(&db).await?.and_then(|card| card.issued_by), Some(ada.id));

    let books = Book::find().all(&db).await?;
    assert_eq!(books.iter().map(|book| book.price.to_string()).collect::<Vec<_>>(), ["12.5", "8"]);
    assert_eq!(books[0].find_linked(orm::book::EditorLink).one(&db).await?.as_ref(), Some(bo));
    assert_eq!(books[0].find_related(Category).all(&db).await?.len(), 2);

    let words = Keyword::find().one(&db).await?.ok_or("no row")?;
    assert_eq!([words.a_1, words.a1, words.a_1_2], [Some(1), Some(2), Some(3)]);

    let new = orm::person::ActiveModel { full_name: Set("Cy".to_owned()), ..Default::default() };
    let cy = new.insert(&db).await?;
    assert_eq!((cy.id, &*cy.r#type), (3, "member"));
    Ok(())
}
