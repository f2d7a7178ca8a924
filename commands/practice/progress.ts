import { z } from "zod";
import { PRACTICE, TOPIC_NAMES } from "../../assets/messages/practice.ts";
import { defineStatefulCommand } from "../../src/command/stateful.ts";
import { nextTopic, standingIn, TOPICS } from "../../src/core/exercises/progress.ts";
import { phrase } from "../../src/reply/message.ts";
import { paragraph } from "../../src/reply/reply.ts";
import { joinText } from "../../src/reply/text.ts";
import { sayTopic } from "../../src/solve/practice/worksheet.ts";
import { attemptsOf } from "../../src/store/practice.ts";

export default defineStatefulCommand({
  name: "practice progress",
  description: PRACTICE.progress,
  private: true,
  options: z.object({}),
  async run(_options, { store, visitor, voice }) {
    const attempts = await attemptsOf(store, visitor.userId);
    const lines = TOPICS.map((topic) => {
      const { level, solved, tried } = standingIn(topic, attempts);
      const stars = "★".repeat(level).padEnd(3, "☆");
      return voice.say(PRACTICE.standing, { stars, topic: phrase(TOPIC_NAMES[topic]), solved, tried });
    });
    const call = { command: "practice start", options: {} };
    const choices = TOPICS.map((value) => ({ value, label: voice.label(TOPIC_NAMES[value]) }));
    return {
      verdict: voice.say(PRACTICE.nextUp, {
        about: sayTopic(standingIn(nextTopic(attempts), attempts), voice),
      }),
      pages: [[paragraph(joinText(lines, "\n"))]],
      notes: [voice.say(PRACTICE.rule)],
      controls: [
        { type: "button", label: voice.label(PRACTICE.next), style: "primary", call },
        { type: "select", placeholder: voice.label(PRACTICE.pickTopic), option: "topic", choices, call },
      ],
    };
  },
});
