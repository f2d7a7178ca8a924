import { execute } from "../../src/engine/execute.ts";
import { failureText } from "../../src/engine/failure-reply.ts";
import { transcribe } from "../../src/render/transcript.ts";
import { DEFAULT_CONVENTIONS } from "../../src/reply/conventions.ts";
import { unstyled } from "../../src/reply/text.ts";
import { Voice } from "../../src/reply/voice.ts";

/** Runs a stateless command on this thread. `depth: "first-page"` also draws, and gives `passOn`. */
export async function attempt(command, options, { locale = "en", conventions = {}, depth = "reply" } = {}) {
  const audience = { locale, conventions: { ...DEFAULT_CONVENTIONS, ...conventions } };
  // Through JSON, as it would travel to another machine.
  const outcome = await execute(
    JSON.parse(JSON.stringify({ type: "run", command, options, depth, ...audience })),
  );
  if (!outcome.ok) return { ...outcome, text: failureText(outcome, new Voice(locale)) };
  const { reply } = outcome;
  return {
    ...JSON.parse(JSON.stringify(outcome)),
    verdict: reply && unstyled(reply.verdict),
    text: reply && transcribe(reply, "text"),
  };
}

/** Gives `{result, notes, reply, verdict, text}`, where `text` is the whole reply. Throws on a failure. */
export async function solve(command, options, settings = {}) {
  const outcome = await attempt(command, options, settings);
  if (!outcome.ok)
    throw new Error(`${command} failed (${outcome.code}): ${outcome.text}\n${outcome.trace ?? ""}`);
  return outcome;
}

/** Gives `{code, place, option, text}` of a command that must be refused. */
export async function refusalOf(command, options, settings = {}) {
  const outcome = await attempt(command, options, settings);
  if (outcome.ok) throw new Error(`${command} was not refused: ${outcome.verdict}`);
  if (outcome.code === "internal") throw new Error(`${command} crashed: ${outcome.trace}`);
  return outcome;
}
