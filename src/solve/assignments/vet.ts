import { CREATE } from "../../../assets/messages/assignment-drafts.ts";
import type { Desk, Solution } from "../../command/command.ts";
import { asksForLanguage } from "../../core/checking/task.ts";
import { firstWordsOf } from "../../core/languages/first-words.ts";
import { checkLimit } from "../../core/limits.ts";
import type { Alphabet } from "../../core/word.ts";
import { diagramBlocks } from "../../explain/automaton.ts";
import { showList, showWord } from "../../explain/spelling.ts";
import type { Source } from "../../notation/source.ts";
import { phrase } from "../../reply/message.ts";
import { Refusal } from "../../reply/refusal.ts";
import { type Block, paragraph } from "../../reply/reply.ts";
import { joinText } from "../../reply/text.ts";
import { MAX_MINIMIZED } from "../check/classes.ts";
import { constructionOf } from "../check/construction.ts";
import { givenAutomaton, refuseMisfits, refuseUnlessDeterministic } from "../check/exercise.ts";
import { readLanguage } from "../language.ts";
import { readRegular, regularOf } from "../regular.ts";
import { grade, type Submitted } from "./grade.ts";

const WORDS_SHOWN = 8;

type Draft = Pick<Submitted, "task" | "b" | "op"> & { readonly input?: Source; readonly reference?: Source };

/** Refuses an assignment that could not be graded or that answers itself. The reply is for staff alone. */
export async function vet(draft: Draft, desk: Desk): Promise<Solution<{ alphabet: Alphabet }>> {
  const { voice } = desk;
  const { task, input, b, op, reference } = draft;
  const stated = input ?? (asksForLanguage(task) && !b && !op ? reference : undefined);
  if (!stated) throw new Refusal(phrase(CREATE.needsInput), { option: "input" });
  const { language, input: read } = await readLanguage(stated, desk);
  const quiet = { voice, note: (): void => {} };

  refuseMisfits(draft);
  if (task === "pumping") {
    if (language.dfa()) throw new Refusal(phrase(CREATE.regular), { option: stated.option });
  } else if (task === "subset" || task === "product" || task === "epsilon") {
    await constructionOf(task, { input: stated, b, op }, quiet);
  } else if (task === "rounds" || task === "pairs") {
    const given = givenAutomaton(read, task, stated.option);
    refuseUnlessDeterministic(given, task, stated.option);
    checkLimit("states", given.size, MAX_MINIMIZED);
  } else if (task !== "grammar" || b || op) await regularOf(read, quiet, stated.option);
  if (b) await readRegular(b, desk);

  const blocks: Block[] = [];
  if (input) {
    await refuseIfItsOwnAnswer({ ...draft, input, answer: input, secret: false }, quiet);
    if (reference) blocks.push(await tryOut({ ...draft, input, answer: reference, secret: false }, quiet));
  } else {
    const words = showList(firstWordsOf(language, WORDS_SHOWN).words, (word) =>
      showWord(word, language.alphabet, voice),
    );
    blocks.push(paragraph(voice.say(CREATE.hidden, { words: words || "∅" })));
    if (read.kind === "automaton")
      blocks.push(...diagramBlocks(read.nfa, voice, { title: voice.label(CREATE.referenceTitle) }));
  }
  return { result: { alphabet: language.alphabet }, reply: () => ({ verdict: [], pages: [blocks] }) };
}

/** A minimal DFA to be minimized is a fair trick question, but a regex to be written as a regex is a slip. */
async function refuseIfItsOwnAnswer(copied: Submitted, desk: Desk): Promise<void> {
  if (copied.task === "minimize" || !asksForLanguage(copied.task)) return;
  const solution = await grade(copied, desk).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
  });
  if (solution && (solution.result.score ?? 1) === 1) {
    throw new Refusal(phrase(CREATE.answersItself), {
      fix: phrase(CREATE.answersItselfFix),
      option: "input",
    });
  }
}

async function tryOut(model: Submitted, desk: Desk): Promise<Block> {
  const { result, reply } = await grade(model, desk);
  if (result.score === 1) return paragraph(desk.voice.say(CREATE.referenceFits));
  if (result.score === null) return paragraph(desk.voice.say(CREATE.referenceUnproved));
  const { verdict, pages } = await reply();
  const sentences = pages[0].flatMap((block) => (block.type === "text" ? [block.text] : []));
  throw new Refusal(phrase(CREATE.wrongReference, { why: joinText([verdict, ...sentences], "\n") }), {
    option: "reference",
  });
}
