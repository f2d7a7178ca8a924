import { DERIVE } from "../../../assets/messages/grammars.ts";
import type { Solution } from "../../command/command.ts";
import { isContextFree } from "../../core/grammar/chomsky.ts";
import { leftmostDerivation, type SententialForm, searchDerivation } from "../../core/grammar/derive.ts";
import { EarleyParser } from "../../core/grammar/earley.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { hasLongSymbol, type Word } from "../../core/word.ts";
import { derivationListing, treeBlock, whyNotDerived } from "../../explain/grammar/derivation.ts";
import { passingOn } from "../../explain/result.ts";
import { showWord } from "../../explain/spelling.ts";
import { writeGrammar } from "../../notation/grammar/write.ts";
import { paragraph, type Reply } from "../../reply/reply.ts";
import type { Voice } from "../../reply/voice.ts";
import { explainingLimit } from "../conversion/route.ts";

/** The derivation is the list of its sentential forms, from the start symbol to the word. */
export function derive(
  grammar: Grammar,
  word: Word,
  voice: Voice,
): Solution<{ derivation: string[] | null }> {
  const contextFree = isContextFree(grammar);
  const tree = contextFree ? new EarleyParser(grammar).parse(word) : null;
  const steps = contextFree
    ? tree && leftmostDerivation(tree)
    : explainingLimit(DERIVE.searchEnded, DERIVE.searchEndedFix, () => searchDerivation(grammar, word));
  const spelled = (form: SententialForm): string => {
    const isSpaced = hasLongSymbol(grammar.alphabet) || form.some((s) => !s.terminal && s.name.length > 1);
    return form.map(({ name }) => name).join(isSpaced ? " " : "");
  };

  const reply = (): Reply => {
    const shown = showWord(word, grammar.alphabet, voice);
    const controls = passingOn(writeGrammar(grammar, voice.conventions), ["derive", "classify"], voice);
    if (!steps) {
      const why = contextFree ? whyNotDerived(grammar, word, voice) : voice.say(DERIVE.searched);
      return { verdict: voice.say(DERIVE.notDerived, { word: shown }), pages: [[paragraph(why)]], controls };
    }
    const page = [
      ...(tree ? [treeBlock(tree, shown, voice)] : []),
      paragraph(voice.say(tree ? DERIVE.leftmost : DERIVE.shortest)),
      derivationListing(grammar, steps, voice),
    ];
    return {
      verdict: voice.say(DERIVE.derived, { word: shown, count: steps.length }),
      pages: [page],
      controls,
    };
  };
  return {
    result: { derivation: steps && [grammar.start, ...steps.map(({ form }) => spelled(form))] },
    reply,
  };
}
