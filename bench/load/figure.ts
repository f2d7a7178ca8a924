import type { BotProcess } from "../../test/discord/bot-process.ts";
import type { FakeDiscord } from "../../test/discord/fake/discord.ts";

export interface Figure {
  readonly what: string;
  readonly value: number;
  readonly atMost?: number;
}

export type Scenario = (discord: FakeDiscord, bot: BotProcess) => Promise<Figure[]>;
