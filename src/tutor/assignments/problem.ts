import { createHash } from "node:crypto";
import fingerprint from "../../../commands/internal/fingerprint.ts";
import instance from "../../../commands/internal/instance.ts";
import pose from "../../../commands/internal/pose.ts";
import type { Turn } from "../../command/stateful.ts";
import { type Page, paragraph } from "../../reply/reply.ts";
import {
  type Assignment,
  findProblem,
  keepInstance,
  type Problem,
  type Terms,
} from "../../store/assignments.ts";

/** The problem that the turn's student has to solve. Her own instance is drawn on first sight. */
export async function problemOf(assignment: Assignment, turn: Turn): Promise<Problem> {
  const { store, visitor } = turn;
  const known = await findProblem(store, assignment, visitor.userId);
  if (known) return known;
  const problem = await generate(assignment, turn);
  await keepInstance(store, assignment.id, visitor.userId, problem, await printsOf(problem, turn));
  return problem;
}

/** The seed is secret, so nobody can work out an instance, or its reference, with `/practice`. */
export async function generate({ task, generator }: Terms, turn: Turn): Promise<Problem> {
  if (!generator) throw new Error("An assignment has neither a problem nor a generator");
  const seed = createHash("sha256")
    .update(`${generator.seed} ${turn.visitor.userId}`)
    .digest()
    .readUInt32BE();
  const { result } = await turn.compute(instance, { task, level: generator.level, seed });
  return { ...result, secret: result.description !== undefined, alphabet: [] };
}

/** A secret has no fingerprint: holding a reply back would confirm a guess at it. */
export async function printsOf({ input, b, secret }: Problem, turn: Turn): Promise<string[]> {
  return secret
    ? []
    : (await turn.compute(fingerprint, { texts: b === undefined ? [input] : [input, b] })).result;
}

/** What a student sees of her problem. */
export async function problemPages(
  { input, b, secret, description }: Problem,
  turn: Turn,
): Promise<readonly Page[]> {
  if (secret) return description ? [[paragraph(description)]] : [];
  return (await turn.compute(pose, { input, b })).reply.pages;
}
