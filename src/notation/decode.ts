import { isUtf8 } from "node:buffer";
import { FILES } from "../../assets/messages/notation.ts";
import { checkLimit } from "../core/limits.ts";
import { type Message, phrase } from "../reply/message.ts";
import { Refusal } from "../reply/refusal.ts";
import type { Source } from "./source.ts";

/** Files that people send in good faith, known by their first bytes (read as Latin-1). */
const SIGNATURES: readonly (readonly [RegExp, Message])[] = [
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(?:hei|mif|avi))/s, FILES.picture],
  [/^%PDF-/, FILES.pdf],
  [/^(?:PK[^ -~]{2}|\xd0\xcf.\xe0|\{\\rtf)/, FILES.office],
];

/** Bytes 0x80 to 0x9F of Windows-1252. Node 20's decoder takes them for Latin-1's control codes. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** What each byte from 0x80 on stands for, in UTF-8. */
const HIGH_BYTES = Array.from({ length: 0x80 }, (_, at) =>
  Buffer.from(WINDOWS_1252[at] ?? String.fromCharCode(0x80 + at)),
);

/** A byte-order mark, a terminal's colour codes, and the ^Z or NULs that some programs end a file with. */
const DEBRIS = /^\uFEFF+|[^\P{Cc}\s]\[[\d;]{0,20}m|[^\P{Cc}\s]{1,512}$/gu;

/**
 * The text of an upload in UTF-8, UTF-16, UTF-32 or Windows-1252. Any other file is refused.
 * This runs on the thread that acknowledges commands, so it makes no string for each character.
 */
export function decodeFile(name: string, bytes: Uint8Array, option: string): Source {
  checkLimit("inputBytes", bytes.length);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const refusal = (reason: Message): Refusal =>
    new Refusal({ message: reason, args: { name } }, { fix: phrase(FILES.sendText), option });
  const known = SIGNATURES.find(([signature]) => signature.test(buffer.toString("latin1", 0, 16)));
  if (known) throw refusal(known[1]);

  const unicode = decodeUnicode(buffer);
  const text = (unicode ?? decodeLegacy(buffer)).replace(DEBRIS, "");
  if (/[^\P{Cc}\s\x85]/u.test(text)) throw refusal(FILES.binary);
  return {
    text,
    option,
    fileName: name,
    notes: unicode === undefined ? [phrase(FILES.legacy, { name })] : [],
  };
}

function decodeUnicode(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 4);
  try {
    if (mark === "fffe0000" || mark === "0000feff") return decodeUtf32(bytes, mark === "fffe0000");
    const encoding = encodingOf(bytes, mark);
    if (encoding === "utf-8") return isUtf8(bytes) ? bytes.toString() : undefined;
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = new Uint32Array(bytes.length >> 2).map((_, at) => view.getUint32(4 * at, littleEndian));
  let text = "";
  for (let at = 0; at < points.length; at += 4096)
    text += String.fromCodePoint(...points.subarray(at, at + 4096));
  return text;
}

/** Without a mark, UTF-16 shows in the zero bytes of its ASCII characters. */
function encodingOf(bytes: Buffer, mark: string): string {
  const head = bytes.subarray(0, 200);
  const zerosAt = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (mark.startsWith("fffe") || zerosAt(1) - zerosAt(0) > head.length / 4) return "utf-16le";
  if (mark.startsWith("feff") || zerosAt(0) - zerosAt(1) > head.length / 4) return "utf-16be";
  return "utf-8";
}

/** One stray byte must not garble the arrows of a file that is otherwise UTF-8, so whole sequences are kept. */
function decodeLegacy(bytes: Buffer): string {
  const utf8 = Buffer.allocUnsafe(3 * bytes.length);
  let size = 0;
  for (let at = 0; at < bytes.length; ) {
    const end = at + sequenceLength(bytes, at);
    if (end === at) {
      const character = HIGH_BYTES[bytes[at++] - 0x80];
      for (let index = 0; index < character.length; index++) utf8[size++] = character[index];
    } else while (at < end) utf8[size++] = bytes[at++];
  }
  return utf8.toString("utf8", 0, size);
}

/** The length of the UTF-8 sequence that begins at a byte, or 0 when none does. */
function sequenceLength(bytes: Buffer, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = at + 1; next < at + length; next++) if (bytes[next] >> 6 !== 0b10) return 0;
  return length;
}
