import { type APIInteraction, Client, Events, GatewayDispatchEvents, Options, Routes } from "discord.js";
import type { Logger } from "pino";
import type { Chat } from "../chat/protocol.ts";
import { menuOf } from "../command/menu.ts";
import { allCommands } from "../command/registry.ts";
import type { AnyCommand } from "../command/stateful.ts";
import {
  askDiscord,
  ConnectionError,
  type Credentials,
  faultOf,
  restOptions,
  WRONG_TOKEN,
} from "./connection.ts";
import { allowsUserInstall, fetchRegistration } from "./registration.ts";
import { PATIENCE, respond } from "./respond.ts";
import { shardId, stopWithManager } from "./shards.ts";

interface BotOptions extends Credentials {
  readonly chat: Chat;
  readonly log: Logger;
  /** Every command by default. */
  readonly commands?: readonly AnyCommand[];
  readonly patience?: Partial<typeof PATIENCE>;
}

export interface Bot {
  /** Adds the bot to a server. It asks for no permissions. */
  readonly inviteUrl: string;
  /** Adds it to a user's account, if the application allows that. */
  readonly userInstallUrl?: string;
  /** Resolves when Discord ends the session for good, as it does when the token is reset. */
  readonly lost: Promise<ConnectionError>;
  isConnected(): boolean;
  /** Takes no new interactions, and answers those in hand. */
  close(): Promise<void>;
}

/** Registers the commands if they changed, and connects. Rejects with a `ConnectionError`. */
export async function startBot(options: BotOptions): Promise<Bot> {
  const { chat, log, apiUrl } = options;
  stopWithManager();
  const menu = menuOf(options.commands ?? (await allCommands()));
  const application = await askDiscord(options, async (rest) => {
    const { application, definitions, isCurrent } = await fetchRegistration(rest, menu);
    if (!isCurrent && shardId === 0) {
      await rest.put(Routes.applicationCommands(application.id), { body: definitions });
      log.info({ commands: definitions.length }, "Registered the commands");
    }
    return application;
  });

  const client = new Client({
    intents: [],
    rest: restOptions(options),
    // An interaction carries all that we need, and cached users would pile up for ever.
    makeCache: Options.cacheWithLimits({ UserManager: 0, GuildMemberManager: 0, MessageManager: 0 }),
  });
  const patience = { ...PATIENCE, ...options.patience };
  const responder = { rest: client.rest, chat, log, apiUrl, patience, backlog: { answers: 0, bytes: 0 } };
  const inHand = new Set<Promise<void>>();
  client.ws.on(GatewayDispatchEvents.InteractionCreate, (interaction: APIInteraction) => {
    const work = respond(interaction, responder).finally(() => inHand.delete(work));
    inHand.add(work);
  });
  const { lost, isConnected } = watchGateway(client, log);
  await client.login(options.token.trim()).catch(async (error: unknown) => {
    const failure = new ConnectionError(`Discord's gateway cannot be reached (${faultOf(error)}).`);
    throw await Promise.race([lost, failure]);
  });

  const authorize = `https://discord.com/oauth2/authorize?client_id=${application.id}&scope=applications.commands`;
  return {
    inviteUrl: `${authorize}+bot&permissions=0`,
    ...(allowsUserInstall(application) && { userInstallUrl: `${authorize}&integration_type=1` }),
    lost,
    isConnected,
    async close(): Promise<void> {
      // Replies go out under their interactions' own tokens, so they outlive the session.
      await client.destroy();
      await Promise.all(inHand);
    },
  };
}

/** discord.js reconnects and resumes by itself. This logs it, and notices when it gives up. */
function watchGateway(client: Client, log: Logger): Pick<Bot, "lost" | "isConnected"> {
  let isConnected = false;
  const report = (error: Error): void => log.warn({ fault: faultOf(error) }, "The gateway reported an error");
  client.on(Events.Error, report).on(Events.ShardError, report);
  for (const event of [GatewayDispatchEvents.Ready, GatewayDispatchEvents.Resumed]) {
    client.ws.on(event, () => {
      isConnected = true;
      log.info({ shard: shardId, event }, "Connected to the gateway");
    });
  }
  client.on(Events.ShardReconnecting, () => {
    if (isConnected) log.info({ shard: shardId }, "Disconnected from the gateway");
    isConnected = false;
  });
  const lost = new Promise<ConnectionError>((resolve) => {
    client.once(Events.ShardDisconnect, ({ code }) => {
      isConnected = false;
      resolve(
        new ConnectionError(FINAL_CLOSE_CODES[code] ?? `Discord closed the gateway with code ${code}.`),
      );
    });
  });
  return { lost, isConnected: () => isConnected };
}

const FINAL_CLOSE_CODES: Readonly<Record<number, string>> = {
  4004: WRONG_TOKEN,
  4011: "The bot is in too many servers for one process. Set DISCORD_SHARDS=auto.",
};
