import { DiscordAPIError, HTTPError, REST, type RESTOptions } from "discord.js";

export interface Credentials {
  readonly token: string;
  /** Replaces Discord's API base. It ends in `/api`. */
  readonly apiUrl?: string;
}

/** Discord cannot be used. The message is one line for the operator, and holds no secret. */
export class ConnectionError extends Error {
  override readonly name = "ConnectionError";
}

export const WRONG_TOKEN =
  "Discord rejects DISCORD_TOKEN. Copy a new one from the Developer Portal, under Bot → Reset Token.";

export function restOptions({ apiUrl }: Credentials): Partial<RESTOptions> {
  return {
    ...(apiUrl && { api: apiUrl }),
    // Interaction endpoints are exempt from the global limit, and after starting we call no others.
    globalRequestsPerSecond: Number.POSITIVE_INFINITY,
    // discord.js keeps a queue for each interaction token, by default for an hour.
    handlerSweepInterval: 10_000,
  };
}

/** Runs `calls` against Discord's REST API. Whatever goes wrong becomes a `ConnectionError`. */
export async function askDiscord<Answer>(
  credentials: Credentials,
  calls: (rest: REST) => Promise<Answer>,
): Promise<Answer> {
  const token = credentials.token.trim().replace(/^Bot\s+/i, "");
  if (!/^[!-~]+$/.test(token)) throw new ConnectionError(WRONG_TOKEN);
  const rest = new REST({ ...restOptions(credentials), hashSweepInterval: 0, handlerSweepInterval: 0 });
  try {
    return await calls(rest.setToken(token));
  } catch (error) {
    if (!(error instanceof DiscordAPIError)) {
      const where = credentials.apiUrl ? "DISCORD_API_URL" : "the network";
      throw new ConnectionError(`Discord cannot be reached (${faultOf(error)}). Check ${where}.`);
    }
    if (error.status === 401) throw new ConnectionError(WRONG_TOKEN);
    throw new ConnectionError(`Discord turns the bot down: ${error.message.replaceAll("\n", "; ")}`);
  }
}

/** All that may be logged of an error: those of discord.js carry the token's URL and the user's text. */
export function faultOf(error: unknown): string {
  if (error instanceof DiscordAPIError) return `HTTP ${error.status}, code ${error.code}`;
  if (error instanceof HTTPError) return `HTTP ${error.status}`;
  if (!(error instanceof Error)) return "unknown";
  return "code" in error && typeof error.code === "string" ? error.code : error.name;
}
