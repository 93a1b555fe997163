//! Writes a row to each server through SeaORM, and reads it back through SeaORM and sqlx.

use sea_orm::{ActiveModelTrait, EntityTrait, IntoActiveModel, Set};

use super::Outcome;

pub async fn postgres(url: &str) -> Outcome {
    use generated_models::{rust_postgres_sql as plain, sea_orm_postgres_sql as orm};

    let db = sea_orm::Database::connect(url).await?;
    let old = orm::prelude::EveryType::find().one(&db).await?.ok_or("no row")?;
    let new = orm::every_type::Model { id: uuid::Uuid::from_u128(7), ..old };
    assert_eq!(new.clone().into_active_model().reset_all().insert(&db).await?, new);

    // This enum is outside the default schema.
    let level = orm::enums::Level::Low;
    let entry =
        orm::audit_user::ActiveModel { user_id: Set(1), level: Set(level), ..Default::default() };
    assert_eq!(serde_json::to_value(entry.insert(&db).await?)?["level"], "low");

    let pool = sqlx::PgPool::connect(url).await?;
    let rows: Vec<plain::EveryType> =
        sqlx::query_as(plain::EveryType::SELECT).fetch_all(&pool).await?;
    let row = rows.iter().find(|row| row.id == new.id).ok_or("no new row")?;
    assert_eq!((&row.tags, &row.address), (&new.tags, &new.address));

    let insert = "INSERT INTO statuses VALUES (2, $1) RETURNING *";
    let written: plain::Status =
        sqlx::query_as(insert).bind(plain::StatusKind::InProgress).fetch_one(&pool).await?;
    assert_eq!(written.status, plain::StatusKind::InProgress);
    Ok(())
}

pub async fn mysql(url: &str) -> Outcome {
    use generated_models::{rust_mysql_sql as plain, sea_orm_mysql_sql as orm};

    let db = sea_orm::Database::connect(url).await?;
    let old = orm::prelude::EveryType::find().one(&db).await?.ok_or("no row")?;
    let new = orm::every_type::Model { id: 7, ..old };
    assert_eq!(new.clone().into_active_model().reset_all().insert(&db).await?, new);

    let pool = sqlx::MySqlPool::connect(url).await?;
    let rows: Vec<plain::EveryType> =
        sqlx::query_as(plain::EveryType::SELECT).fetch_all(&pool).await?;
    let row = rows.iter().find(|row| row.id == new.id).ok_or("no new row")?;
    assert_eq!((&row.picture, row.price), (&new.picture, new.price));

    let insert = "INSERT INTO members (`e-mail`, role) VALUES ('b@example.com', ?)";
    sqlx::query(insert).bind(plain::MemberRoleKind::ReadOnly).execute(&pool).await?;
    let members: Vec<plain::Member> =
        sqlx::query_as(plain::Member::SELECT).fetch_all(&pool).await?;
    assert_eq!(members.last().map(|member| member.role), Some(plain::MemberRoleKind::ReadOnly));
    Ok(())
}
