import { randomInt, randomUUID } from "node:crypto";
import { z } from "zod";
import { PRACTICE, TOPIC_NAMES } from "../../../assets/messages/practice.ts";
import worksheet from "../../../commands/internal/worksheet.ts";
import { choice, integer } from "../../command/options.ts";
import type { Turn } from "../../command/stateful.ts";
import type { Level } from "../../core/exercises/dice.ts";
import { nextTopic, standingIn } from "../../core/exercises/progress.ts";
import type { Recipe, Worksheet } from "../../core/exercises/recipe.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import type { Action } from "../../solve/practice/worksheet.ts";
import { advanceWorksheet, attemptsOf, createWorksheet, findWorksheet } from "../../store/practice.ts";

export const LAST_SEED = 999_999_999;

export const wishes = z.object({
  topic: choice(PRACTICE.topic, TOPIC_NAMES).optional(),
  level: integer(PRACTICE.level, 1, 3).optional(),
});

/** Her progress fills in what she has not asked for. */
export async function recipeFor(
  turn: Turn,
  wish: z.output<typeof wishes> & { seed?: number },
): Promise<Recipe> {
  const attempts = await attemptsOf(turn.store, turn.visitor.userId);
  const topic = wish.topic ?? nextTopic(attempts);
  const level = (wish.level ?? standingIn(topic, attempts).level) as Level;
  return { topic, level, seed: wish.seed ?? randomInt(LAST_SEED + 1) };
}

export async function startWorksheet(turn: Turn, recipe: Recipe): Promise<Reply> {
  const sheet: Worksheet = { ...recipe, id: randomUUID(), version: 0, step: null, slips: 0, outcome: null };
  const { reply } = await turn.compute(worksheet, { sheet });
  await createWorksheet(turn.store, turn.visitor.userId, sheet, turn.now);
  return reply;
}

/** As in a game, a control of an earlier state changes nothing and brings up the current one. */
export async function continueWorksheet(
  turn: Turn,
  id: string,
  version: number,
  done: Action,
): Promise<Reply> {
  const sheet = await herWorksheet(turn, id);
  if (sheet.version === version) {
    const { result, reply } = await turn.compute(worksheet, {
      ...done,
      sheet: { ...sheet, version: version + 1 },
    });
    if (await advanceWorksheet(turn.store, result, turn.now)) {
      return result.outcome === "solved" ? withPromotion(turn, result, reply) : reply;
    }
  }
  return (await turn.compute(worksheet, { sheet: await herWorksheet(turn, id) })).reply;
}

export function exerciseGone(): Refusal {
  return new Refusal(phrase(PRACTICE.gone), { code: "forbidden", fix: phrase(PRACTICE.getAnother) });
}

async function herWorksheet({ store, visitor }: Turn, id: string): Promise<Worksheet> {
  const sheet = await findWorksheet(store, visitor.userId, id);
  if (!sheet) throw exerciseGone();
  return sheet;
}

async function withPromotion(
  { store, visitor, voice }: Turn,
  { topic }: Worksheet,
  reply: Reply,
): Promise<Reply> {
  const attempts = await attemptsOf(store, visitor.userId);
  const { level } = standingIn(topic, attempts);
  if (level <= standingIn(topic, attempts.slice(0, -1)).level) return reply;
  return { ...reply, pages: [[...reply.pages[0], paragraph(voice.say(PRACTICE.levelUp, { level }))]] };
}
