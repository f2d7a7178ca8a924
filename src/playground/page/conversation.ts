import type { ChatMessage } from "../../chat/protocol.ts";
import type { PageEvent } from "../server.ts";
import { openForm } from "./dialog.ts";
import { byId, element } from "./dom.ts";
import { contentOf } from "./message.ts";
import { send, session, userName } from "./session.ts";

const log = byId("log");

interface Origin {
  /** What the user typed or picked, to head the answer. */
  readonly echo?: string;
  /** The message whose control was pressed. */
  readonly source?: HTMLElement;
}

/** Sends an event, and shows what comes of it. Resolves to whether the server answered. */
export async function converse(event: PageEvent, origin: Origin): Promise<boolean> {
  const { user } = session;
  const { words } = session.setting;
  byId("status").textContent = words.thinking;
  origin.source?.setAttribute("aria-busy", "true");
  const answer = await send(event).catch(() => undefined);
  byId("status").textContent = answer ? "" : words.unreachable;
  origin.source?.removeAttribute("aria-busy");
  if (!answer) return false;

  if (answer.type === "form") openForm(answer.form, (filled) => converse(filled, origin));
  else if (answer.delivery === "replace" && origin.source) fill(origin.source, answer.message);
  else {
    const heading = element(
      "header",
      {},
      element("b", {}, userName(user)),
      element("code", {}, origin.echo ?? ""),
    );
    const article = element("article", { tabIndex: -1 }, heading, element("div", { className: "content" }));
    article.classList.toggle("error", answer.message.isError);
    if (answer.delivery !== "public") {
      article.dataset.owner = user;
      article.append(element("footer", {}, words.onlyYou));
    }
    log.append(article);
    hideOthersMessages();
    fill(article, answer.message);
  }
  return true;
}

export function hideOthersMessages(): void {
  for (const article of log.querySelectorAll<HTMLElement>("[data-owner]")) {
    article.hidden = article.dataset.owner !== session.user;
  }
}

function fill(article: HTMLElement, message: ChatMessage): void {
  const hadFocus = article.contains(document.activeElement);
  const content = contentOf(message, (id, values) =>
    converse({ type: "press", id, values }, { source: article }),
  );
  article.querySelector(".content")?.replaceChildren(...content);
  // The pressed button is gone, and with it a keyboard user's place.
  if (hadFocus) article.focus({ preventScroll: true });
  article.scrollIntoView({ block: "start" });
}
