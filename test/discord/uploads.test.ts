import { expect, test, vi } from "vitest";
import { MAX_UPLOAD_BYTES } from "../../src/chat/upload-limit.ts";
import { isUploadUrl, uploadOf } from "../../src/discord/uploads.ts";
import { openDiscord } from "./stage.ts";

const fetched = ({ apiUrl }, url, { size = 1, timeoutMs = 10_000 } = {}) =>
  uploadOf({ filename: "a.jff", url, size }, { apiUrl, timeoutMs }).bytes();

test("only Discord's two hosts, over HTTPS, may serve an upload", () => {
  expect(isUploadUrl("https://cdn.discordapp.com/attachments/1/2/a.jff?hm=1")).toBe(true);
  expect(isUploadUrl("https://media.discordapp.net/attachments/1/2/a.jff")).toBe(true);
  const others = [
    "http://cdn.discordapp.com/a",
    "https://cdn.discordapp.com:8443/a",
    "https://cdn.discordapp.com.example.org/a",
    "https://cdn.discordapp.com@example.org/a",
    "https://example.org/cdn.discordapp.com",
    "file:///a",
    "a.jff",
  ];
  expect(others.filter((url) => isUploadUrl(url))).toEqual([]);
});

test("another server gets no request, neither directly nor by a redirect", async () => {
  const [discord, other] = [await openDiscord(), await openDiscord()];
  const serve = vi.fn(() => new Response("a*"));
  const elsewhere = other.host(serve);
  for (const url of [elsewhere, discord.host(() => Response.redirect(elsewhere))]) {
    await expect(fetched(discord, url)).rejects.toThrow("could not fetch");
  }
  expect(serve).not.toHaveBeenCalled();
  expect(String(await fetched(other, elsewhere))).toBe("a*");
});

test("the byte cap holds, whatever size was announced", async () => {
  const discord = await openDiscord();
  const full = discord.host(() => new Response(Buffer.alloc(MAX_UPLOAD_BYTES)));
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(Buffer.alloc(65_536)) });
  const tooLarge = { details: { code: "too_large" } };
  expect((await fetched(discord, full)).length).toBe(MAX_UPLOAD_BYTES);
  await expect(fetched(discord, full, { size: MAX_UPLOAD_BYTES + 1 })).rejects.toMatchObject(tooLarge);
  await expect(
    fetched(
      discord,
      discord.host(() => new Response(endless)),
    ),
  ).rejects.toMatchObject(tooLarge);
});

test.each([
  ["has expired", () => new Response("gone", { status: 404 })],
  ["never starts", () => new Promise(() => {})],
  [
    "stalls halfway",
    () => new Response(new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from("a")) })),
  ],
])("an upload that %s is refused", async (_, serve) => {
  const discord = await openDiscord();
  await expect(fetched(discord, discord.host(serve), { timeoutMs: 100 })).rejects.toMatchObject({
    name: "Refusal",
  });
});
