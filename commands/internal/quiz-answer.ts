import { z } from "zod";
import { PRACTICE } from "../../assets/messages/practice.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { phrase } from "../../src/reply/message.ts";
import { Refusal } from "../../src/reply/refusal.ts";
import { groupAnswer } from "../../src/solve/practice/group.ts";
import { answerInGroup } from "../../src/tutor/practice/groups.ts";

export default defineStatefulCommand({
  name: "internal quiz-answer",
  description: PRACTICE.group,
  internal: true,
  private: true,
  options: groupAnswer.extend({ group: z.string() }),
  run({ group, answer, picked }, turn) {
    if (!answer && picked === undefined) throw new Refusal(phrase(PRACTICE.noAnswer));
    return answerInGroup(turn, group, { answer, picked });
  },
});
