import { failures } from "../../assets/messages/failures.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import { DEFAULT_SETTINGS, loadSettings } from "../store/settings.ts";
import { commandNamed, planCommand, planMessageCheck } from "./plan-command.ts";
import { planControl } from "./plan-control.ts";
import type { Chat, ChatEvent, ChatMessage, Plan, Visitor } from "./protocol.ts";
import { type Rate, RateLimit } from "./rate-limit.ts";
import { errorMessage } from "./send.ts";
import { suggest } from "./suggest.ts";
import { type ChatServices, ChatTurn } from "./turn.ts";

export interface ChatOptions extends ChatServices {
  readonly clock?: () => number;
  readonly rate?: Rate;
}

/** Far more than a person can type or click. */
const DEFAULT_RATE: Rate = { burst: 40, perSecond: 1 };

function planEvent(event: ChatEvent, turn: ChatTurn): Promise<Plan> {
  if (event.type === "command") return planCommand(event, turn);
  return event.type === "message" ? planMessageCheck(event, turn) : planControl(event, turn);
}

/** All that Discord and the playground share: everything but how a message looks. */
export function createChat({ clock = Date.now, rate = DEFAULT_RATE, ...services }: ChatOptions): Chat {
  const limit = new RateLimit(rate);
  const begin = async (visitor: Visitor): Promise<ChatTurn> =>
    new ChatTurn(visitor, await loadSettings(services.store, visitor.guildId), clock(), services);

  return {
    async plan(event, visitor) {
      let turn = new ChatTurn(visitor, DEFAULT_SETTINGS, clock(), services);
      const fail = async (error: unknown): Promise<ChatMessage> =>
        errorMessage(turn.failureOf(error), turn.voice);
      try {
        if (!limit.allows(visitor.userId, performance.now())) {
          throw new Refusal(phrase(failures.tooFast), {
            code: "rate_limited",
            fix: phrase(failures.tryAgain),
          });
        }
        turn = await begin(visitor);
        const plan = await planEvent(event, turn);
        return plan.type === "form" ? plan : { ...plan, answer: () => plan.answer().catch(fail) };
      } catch (error) {
        return { type: "message", delivery: "private", answer: () => fail(error) };
      }
    },

    async suggest(name, option, typed, visitor) {
      try {
        const command = await commandNamed(name);
        return command.internal ? [] : await suggest(command, option, typed, await begin(visitor));
      } catch (error) {
        new ChatTurn(visitor, DEFAULT_SETTINGS, clock(), services).report(error);
        return [];
      }
    },
  };
}
