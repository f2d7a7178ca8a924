import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { openStore } from "../../src/store/open.ts";
import { openChat } from "../harness/chat.ts";
import { nerode } from "../harness/process.ts";
import { DATABASES, freshLocation, scratchFolder } from "../harness/store.ts";
import { allRows, carryOn, liveASemester } from "./semester.ts";

const FIXTURES = fileURLToPath(new URL("../fixtures/databases/", import.meta.url));

async function moveTo(world, location) {
  Object.assign(world.location, location);
  await world.restart();
}

// `KEEP_AS=0.2.0 npm test -- databases` keeps this test's backup as that release's fixture.
test("a backup of a database in use holds everything, and the course carries on from it", async () => {
  const world = await openChat();
  const open = await liveASemester(world);
  const rows = await allRows(world.store);
  expect(Object.keys(rows).filter((table) => rows[table].length === 0)).toEqual([]);

  const dataDir = scratchFolder();
  const backUp = () =>
    nerode(["backup", join(dataDir, "nerode.db")], { env: { DATA_DIR: world.location.dataDir } });
  await sql`begin`.execute(world.store);
  await sql`delete from submissions`.execute(world.store);
  expect(await backUp()).toMatchObject({ code: 0, stderr: "" });
  expect((await backUp()).stderr).toContain("exists already");
  if (process.env.KEEP_AS) {
    const folder = join(FIXTURES, process.env.KEEP_AS);
    mkdirSync(folder);
    cpSync(dataDir, folder, { recursive: true });
    writeFileSync(join(folder, "open-messages.json"), JSON.stringify(open));
  }

  await moveTo(world, { dataDir });
  expect(await allRows(world.store)).toEqual(rows);
  await carryOn(world, open);
});

test.each(readdirSync(FIXTURES))(
  "the database that release %s wrote opens, and the course carries on",
  async (release) => {
    const dataDir = scratchFolder();
    cpSync(join(FIXTURES, release), dataDir, { recursive: true });
    const world = await openChat();
    await moveTo(world, { dataDir });
    await carryOn(world, JSON.parse(readFileSync(join(dataDir, "open-messages.json"), "utf8")));
  },
);

test.runIf(DATABASES.includes("postgres"))(
  "a course moves to PostgreSQL whole, and only into an empty database",
  async () => {
    const world = await openChat();
    const open = await liveASemester(world);
    const rows = await allRows(world.store);
    const { databaseUrl } = await freshLocation("postgres");
    const copy = () =>
      nerode(["copy-database"], { env: { DATA_DIR: world.location.dataDir, DATABASE_URL: databaseUrl } });
    expect(await copy()).toMatchObject({ code: 0, stdout: expect.stringContaining("submissions: 3 rows") });
    expect(await copy()).toMatchObject({ code: 2, stderr: expect.stringContaining("holds rows already") });

    await moveTo(world, { databaseUrl });
    expect(await allRows(world.store)).toEqual(rows);
    await carryOn(world, open);
  },
);

test.each(DATABASES)("a database from a newer release is refused (%s)", async (database) => {
  const location = await freshLocation(database);
  const store = await openStore(location);
  await sql`insert into kysely_migration values ('999-future', '2099-01-01')`.execute(store);
  await store.destroy();
  await expect(openStore(location)).rejects.toThrow("newer Nerode");
});
