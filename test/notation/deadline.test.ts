import { expect, test } from "vitest";
import { readDeadline } from "../../src/notation/deadline.ts";
import { Refusal } from "../../src/reply/refusal.ts";

const MONDAY = Date.UTC(2027, 0, 11, 9);
const read = (text, zone = "Europe/Berlin") => new Date(readDeadline(text, zone, MONDAY)).toISOString();

test.each([
  [
    "2027-01-18T16:00:00.000Z",
    [
      "2027-01-18 17:00",
      "2027-01-18T17:00",
      "2027-01-18T16:00Z",
      "18.1.2027 17:00",
      "18.01.27, 17 Uhr",
      "18.1. 17.00 Uhr",
      "18. 1. 2027 um 17:00",
      "Mo, 18. Januar 2027, 17:00 Uhr",
      "Jan 18, 2027 5pm",
      "January 18th at 5:00 PM",
      "18 Jan 17:00",
      "1/18/2027 5pm",
      "18/1/2027 17:00",
    ],
  ],
  ["2027-01-15T22:59:59.999Z", ["Friday", "Freitag", "fr 23:59", "15.1.", "15.01.2027 24:00", "next Friday"]],
  ["2027-01-12T11:00:00.000Z", ["morgen 12 Uhr", "tomorrow 12pm", "Dienstag 12:00"]],
  ["2027-01-18T09:00:00.000Z", ["in 7 days", "in 1 Woche", "7d", "Monday 10:00"]],
  ["2027-03-31T10:00:00.000Z", ["31. März 12:00", "31 March 2027 12:00"]],
  ["2027-10-01T21:59:59.999Z", ["1. Okt.", "Oct 1"]],
  ["2028-01-05T22:59:59.999Z", ["5.1."]],
])("%s is read from each of its spellings, in the server's zone and season", (instant, spellings) => {
  expect(spellings.map((text) => [text, read(text)])).toEqual(spellings.map((text) => [text, instant]));
});

test("another zone gives another instant", () => {
  expect(read("2027-01-18 17:00", "America/New_York")).toBe("2027-01-18T22:00:00.000Z");
});

test.each([
  "3/4/2027",
  "31.2.2027",
  "soon",
  "",
  "18.1.2027 25:00",
  "Dienstag, 18.1.2027",
  "2026-12-24",
  "heute 8:00",
])("%j is ambiguous, impossible or past, and is refused", (text) =>
  expect(() => read(text)).toThrow(Refusal),
);
