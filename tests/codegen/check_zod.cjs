// Parses every row of the servers' fixtures, as the drivers return it, with the Zod schemas.
const assert = require("node:assert");
const mysql = require("mysql2/promise");
const pg = require("pg");

async function check(folder, tables, read) {
  const schemas = require(`./${folder}/schemas.js`);
  for (const [table, name] of Object.entries(tables)) {
    const rows = await read(`SELECT * FROM ${table}`);
    assert(rows.length > 0, table);
    for (const row of rows) {
      const parsed = schemas[`${name}Row`].parse(row);
      assert.deepStrictEqual(Object.values(parsed), Object.values(row));
      assert(schemas[`${name}Schema`].safeParse(parsed).success);
      assert(!schemas[`${name}Row`].safeParse({}).success);
    }
  }
}

async function main(sockets) {
  const client = new pg.Client({ host: sockets, user: "postgres", database: "forum" });
  await client.connect();
  const inPostgres = { every_type: "EveryType", users: "User", '"Order Items"': "OrderItem", by_status: "ByStatus" };
  await check("postgres_sql", inPostgres, async (sql) => (await client.query(sql)).rows);
  await client.end();

  const connection = await mysql.createConnection({ socketPath: `${sockets}/mysql.sock`, user: "root", database: "forum" });
  const inMysql = { every_type: "EveryType", members: "Member", messages: "Message" };
  await check("mysql_sql", inMysql, async (sql) => (await connection.query(sql))[0]);
  await connection.end();
}

main(process.env.DATABASES).catch((error) => {
  console.error(error);
  process.exit(1);
});
