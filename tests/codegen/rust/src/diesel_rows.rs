//! Writes and reads rows in each database through Diesel.

use diesel::prelude::*;

use super::Outcome;

pub fn sqlite(path: &str) -> Outcome {
    use generated_models::diesel_sqlite_sql::{models, schema};

    let db = &mut SqliteConnection::establish(path)?;
    let ada: models::Person = schema::people::table.first(db)?;
    assert_eq!((&*ada.full_name, &*ada.type_, ada._2fa), ("Ada O'Neil", "staff", true));
    let joined = schema::copies::table.inner_join(schema::books::table);
    let book = joined.select(models::Book::as_select()).first(db)?;
    assert_eq!(book.price, 12.5);
    assert_eq!(models::Copy::belonging_to(&book).load::<models::Copy>(db)?.len(), 1);
    Ok(())
}

pub fn postgres(url: &str) -> Outcome {
    use generated_models::diesel_postgres_sql::{enums, inserts, models, schema};

    let db = &mut PgConnection::establish(url)?;
    let old: models::EveryType = schema::every_type::table.first(db)?;
    let copy = (
        schema::every_type::id.eq(uuid::Uuid::from_u128(8)),
        schema::every_type::words.eq(&old.words),
        schema::every_type::grid.eq(&old.grid),
        schema::every_type::place.eq(&old.place),
        schema::every_type::history.eq(&old.history),
    );
    let new: models::EveryType =
        diesel::insert_into(schema::every_type::table).values(copy).get_result(db)?;
    assert_eq!((new.words, new.grid, new.history), (old.words, old.grid, old.history));

    let entry = inserts::NewAuditUser { user_id: 1, level: enums::Level::Low };
    let entry: models::AuditUser =
        diesel::insert_into(schema::audit_users::table).values(entry).get_result(db)?;
    let user: models::User = schema::users::table.find(entry.user_id).first(db)?;
    assert_eq!((entry.level, user.blood), (enums::Level::Low, Some(enums::BloodGroup::APlus)));
    Ok(())
}

pub fn mysql(url: &str) -> Outcome {
    use generated_models::diesel_mysql_sql::{enums, inserts, models, schema};

    let db = &mut MysqlConnection::establish(url)?;
    let row: models::EveryType = schema::every_type::table.first(db)?;
    assert_eq!((row.byte, row.born, row.flag), (Some(255), Some(1999), Some(true)));

    let message = inserts::NewMessage { sender_id: 1, recipient_id: None, body: "four".to_owned() };
    diesel::insert_into(schema::messages::table).values(message).execute(db)?;
    let last: models::Message =
        schema::messages::table.order(schema::messages::id.desc()).first(db)?;
    let sender: models::Member = schema::members::table.find(last.sender_id).first(db)?;
    assert_eq!((last.length, sender.role), (Some(4), enums::MemberRoleKind::CSharp));
    Ok(())
}
