import type { APIAttachment } from "discord.js";
import { FRONT_END } from "../../assets/messages/front-ends.ts";
import type { Upload } from "../chat/protocol.ts";
import { MAX_UPLOAD_BYTES, uploadTooLarge } from "../chat/upload-limit.ts";
import { phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";

const DISCORD_ORIGINS = ["https://cdn.discordapp.com", "https://media.discordapp.net"];

interface UploadPolicy {
  readonly apiUrl?: string;
  readonly timeoutMs: number;
}

/** Whether `url` is on Discord's hosts or, where another server stands in for Discord, on that one. */
export function isUploadUrl(url: string, apiUrl?: string): boolean {
  const origins = apiUrl ? [new URL(apiUrl).origin] : DISCORD_ORIGINS;
  return URL.canParse(url) && origins.includes(new URL(url).origin);
}

export function uploadOf(
  { filename: name, url, size }: Pick<APIAttachment, "filename" | "url" | "size">,
  { apiUrl, timeoutMs }: UploadPolicy,
): Upload {
  const failure = (): Refusal =>
    new Refusal(phrase(FRONT_END.uploadFailed, { name }), { fix: phrase(FRONT_END.attachAgain) });
  return {
    name,
    async bytes(): Promise<Uint8Array> {
      if (size > MAX_UPLOAD_BYTES) throw uploadTooLarge(name);
      if (!isUploadUrl(url, apiUrl)) throw failure();
      const abort = new AbortController();
      const timer = setTimeout(() => abort.abort(), timeoutMs);
      try {
        const response = await fetch(url, { redirect: "manual", signal: abort.signal });
        if (response.status !== 200) throw failure();
        const chunks: Uint8Array[] = [];
        let received = 0;
        for await (const chunk of response.body ?? []) {
          received += chunk.length;
          if (received > MAX_UPLOAD_BYTES) throw uploadTooLarge(name);
          chunks.push(chunk);
        }
        return Buffer.concat(chunks);
      } catch (error) {
        throw error instanceof Refusal ? error : failure();
      } finally {
        clearTimeout(timer);
        abort.abort();
      }
    },
  };
}
