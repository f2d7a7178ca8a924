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

const UTF_8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;
/** A byte-order mark, a terminal's colour codes, and the ^Z or NULs that some programs end a file with. */
const DEBRIS = /^\uFEFF+|[^\P{Cc}\s]\[[\d;]{0,20}m|[^\P{Cc}\s]{1,512}$/gu;

/** The text of an upload in UTF-8, UTF-16, UTF-32 or Windows-1252. Any other file is refused. */
export function decodeFile(name: string, bytes: Uint8Array, option: string): Source {
  checkLimit("inputBytes", bytes.length);
  const buffer = Buffer.from(bytes);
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
    if (mark === "fffe0000" || mark === "0000feff") {
      const read = (at: number): number =>
        mark === "fffe0000" ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
      return Array.from({ length: bytes.length / 4 }, (_, index) =>
        String.fromCodePoint(read(4 * index)),
      ).join("");
    }
    return new TextDecoder(encodingOf(bytes, mark), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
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
  return bytes
    .toString("latin1")
    .replace(UTF_8_SEQUENCE, (run) =>
      run.length > 1 ? Buffer.from(run, "latin1").toString() : WINDOWS_1252[run.charCodeAt(0) - 0x80],
    );
}
