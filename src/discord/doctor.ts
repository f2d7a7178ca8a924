import { menuOf } from "../command/menu.ts";
import { allCommands } from "../command/registry.ts";
import { askDiscord, ConnectionError, type Credentials } from "./connection.ts";
import { fetchRegistration } from "./registration.ts";

/** Checks the token and the registered commands. It changes nothing and spends no login. */
export async function checkDiscord(credentials: Credentials): Promise<{ ok: boolean; text: string }[]> {
  const menu = menuOf(await allCommands());
  try {
    const { application, definitions, isCurrent } = await askDiscord(credentials, (rest) =>
      fetchRegistration(rest, menu),
    );
    const findings = [
      { ok: true, text: `The token is that of the application "${application.name}".` },
      isCurrent
        ? { ok: true, text: `All ${definitions.length} commands are registered and current.` }
        : {
            ok: false,
            text: "The registered commands are missing or out of date. `nerode start` registers them.",
          },
    ];
    if (application.interactions_endpoint_url) {
      const text =
        "Discord sends commands to an Interactions Endpoint URL. Clear it in the Developer Portal.";
      findings.push({ ok: false, text });
    }
    return findings;
  } catch (error) {
    if (error instanceof ConnectionError) return [{ ok: false, text: error.message }];
    throw error;
  }
}
