import type { Choice } from "../../reply/controls.ts";
import type { PageEvent } from "../server.ts";
import type { Answer, Setting } from "../wire.ts";

export interface EncodedFile {
  readonly name: string;
  readonly base64: string;
}

/** Who is at the keyboard, and what the server offers in her language. */
export const session = {
  user: "1",
  locale: localStorage.getItem("locale") ?? (navigator.language.startsWith("de") ? "de" : "en"),
  setting: undefined as unknown as Setting,
};

export async function speak(locale: string): Promise<void> {
  session.setting = await (await fetch(`/api/setting/${locale}`)).json();
  session.locale = locale;
  localStorage.setItem("locale", locale);
}

export function userName(id: string): string {
  return session.setting.users.find((user) => user.value === id)?.label ?? id;
}

export function send(event: PageEvent): Promise<Answer> {
  return post("event", { event });
}

export function suggest(command: string, option: string, typed: string): Promise<Choice[]> {
  return post<Choice[]>("suggest", { command, option, typed }).catch(() => []);
}

/** Of a file past the limit, just enough goes out for the server to refuse it. */
export async function encoded(file: File): Promise<EncodedFile> {
  const bytes = new Uint8Array(await file.slice(0, session.setting.maxUploadBytes + 1).arrayBuffer());
  return { name: file.name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
}

async function post<Result>(route: string, request: object): Promise<Result> {
  const body = JSON.stringify({ user: session.user, locale: session.locale, ...request });
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`/api/${route}`, { method: "POST", headers, body });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
