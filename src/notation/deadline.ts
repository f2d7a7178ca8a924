import { DateTime } from "luxon";
import { DEADLINES } from "../../assets/messages/assignment-drafts.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { excerpt } from "./passage.ts";

const LOCALES = ["en", "de"];
const DATES = ["y-M-d", "d.M.yyyy", "d.M.yy", "d MMMM yyyy", "d MMM yyyy", "MMMM d yyyy", "MMM d yyyy"];
const DATES_WITHOUT_YEAR = ["d.M.", "d.M", "d MMMM", "d MMM", "MMMM d", "MMM d"];
const DAYS_AHEAD = [/^(?:today|heute)?$/, /^(?:tomorrow|morgen)$/, /^übermorgen$/];
const WEEKDAYS = ["mo", "tu|di", "we|mi", "th|do", "fr", "sa", "su|so"].map(
  (stem) => new RegExp(`^(?:next |nächste[nr] )?(?:${stem})(?:[a-z]*(?:day|tag|woch)|[a-z]?)\\.?(?: |$)`),
);
const TIME =
  /(?:^| )(?:um |at )?(\d{1,2})(?:(?::(\d\d)(?::\d\d)?) ?(am|pm|uhr|h)?|(?:\.(\d\d))? ?(am|pm|uhr|h))$/;
const SPAN = /^(?:in |\+)?(\d{1,3}) ?(?:(d|days?|t|tag|tagen?)|(w|weeks?|wochen?)|hours?|stunden?)$/;

/**
 * Reads `2027-01-18 12:00`, `18.1. 12 Uhr`, `Jan 18, 2027 5pm`, `Freitag` or `in 7 days` in a time zone.
 * A day without a time lasts to its end, and so does the minute 23:59. The result lies after `now`.
 */
export function readDeadline(text: string, zone: string, now: number): number {
  const today = DateTime.fromMillis(now, { zone });
  const deadline = text.length > 100 ? undefined : momentIn(text.trim(), today);
  if (!deadline?.isValid) {
    throw new Refusal(phrase(DEADLINES.unreadable, { text: excerpt(text) }), {
      fix: phrase(DEADLINES.fix),
      option: "deadline",
    });
  }
  if (deadline <= today) {
    throw new Refusal(phrase(DEADLINES.past, { text: deadline.toFormat("y-MM-dd HH:mm"), zone }), {
      option: "deadline",
    });
  }
  return deadline.toMillis();
}

function momentIn(text: string, today: DateTime): DateTime | undefined {
  if (/^\d{4}-\d\d-\d\dT\d/.test(text)) return DateTime.fromISO(text, { zone: today.zone });
  const spelled = text.toLowerCase().replace(/,/g, " ").replace(/\s+/g, " ");
  const [span, count, days, weeks] = SPAN.exec(spelled) ?? [];
  if (span) return today.plus({ [days ? "days" : weeks ? "weeks" : "hours"]: Number(count) });

  const [time = "", hours = "24", colonMinutes, unit, dotMinutes, half = unit] = TIME.exec(spelled) ?? [];
  const minute = Number(colonMinutes ?? dotMinutes ?? 0);
  const isHalfDay = half === "am" || half === "pm";
  const hour = isHalfDay ? (Number(hours) % 12) + (half === "pm" ? 12 : 0) : Number(hours);
  if (spelled === "" || Number(hours) > (isHalfDay ? 12 : 24) || minute > (hour === 24 ? 0 : 59))
    return undefined;
  const onDay = (day: DateTime): DateTime =>
    hour === 24 || (hour === 23 && minute === 59)
      ? day.endOf("day")
      : day.startOf("day").set({ hour, minute });
  const moments = daysIn(spelled.slice(0, spelled.length - time.length).trim(), today).map(onDay);
  return moments.find((moment) => moment > today) ?? moments[0];
}

/** The days that a text may mean, the earliest first. */
function daysIn(text: string, today: DateTime): DateTime[] {
  const ahead = DAYS_AHEAD.findIndex((pattern) => pattern.test(text));
  if (ahead >= 0) return [today.plus({ days: ahead })];
  const weekday = WEEKDAYS.findIndex((pattern) => pattern.test(text)) + 1;
  const date = weekday === 0 ? text : text.replace(WEEKDAYS[weekday - 1], "").replace(/^(?:den|the) /, "");
  if (date === "")
    return [0, 7].map((days) => today.plus({ days: days + ((weekday - today.weekday + 7) % 7) }));

  const plain = date
    .replace(/(?<=\d)(?:st|nd|rd|th)\b(?: of)?|(?<=\d)\.(?= ?[a-z])|(?<=[a-z])\./g, " ")
    .replace(/\. /g, ".")
    .replace(/ +/g, " ")
    .trim();
  const parsed = (written: string, formats: readonly string[]): DateTime[] =>
    formats
      .flatMap((format) =>
        LOCALES.map((locale) => DateTime.fromFormat(written, format, { zone: today.zone, locale })),
      )
      .filter((day) => day.isValid && day.year >= 2000);
  // 3/4/2027 is in March or in April, so a date with slashes counts only when it has one reading.
  const slashed = [
    ...new Map(parsed(plain, ["M/d/yyyy", "d/M/yyyy"]).map((day) => [day.toMillis(), day])).values(),
  ];
  const yearless = parsed(plain, DATES_WITHOUT_YEAR).slice(0, 1);
  const days = [
    ...parsed(plain, DATES).slice(0, 1),
    ...(slashed.length === 1 ? slashed : []),
    ...yearless.flatMap((day) => [0, 1].map((years) => day.set({ year: today.year + years }))),
  ];
  return days.filter((day) => weekday === 0 || day.weekday === weekday);
}
