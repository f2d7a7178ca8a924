import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { onTestFinished } from "vitest";
import { openStore } from "../../src/store/open.ts";

const POSTGRES = process.env.TEST_DATABASE_URL;

/** For `describe.each`: PostgreSQL joins in when TEST_DATABASE_URL names a server. */
export const DATABASES = POSTGRES ? ["embedded", "postgres"] : ["embedded"];

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "nerode-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function onServer(statement) {
  const client = new pg.Client(POSTGRES);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** A place for an empty database, removed when the test ends. */
export async function freshLocation(
  database = "embedded",
): Promise<{ dataDir: string; databaseUrl?: string }> {
  const dataDir = scratchFolder();
  if (database === "embedded") return { dataDir };
  const name = `nerode_${randomBytes(6).toString("hex")}`;
  await onServer(`create database ${name}`);
  onTestFinished(() => onServer(`drop database ${name} with (force)`));
  return { dataDir, databaseUrl: new URL(`/${name}`, POSTGRES).href };
}

export async function freshStore(database = "embedded") {
  const store = await openStore(await freshLocation(database));
  onTestFinished(() => store.destroy());
  return store;
}
