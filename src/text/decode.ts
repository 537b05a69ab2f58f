import { Fault } from "./fault.js";

/** The text of a file, in whichever encoding an editor saved it. */
export function decode(bytes: Uint8Array): string {
  const text = decodeUtf16(bytes) ?? decodeUtf8(bytes) ?? decodeMixed(bytes);
  rejectNonText(text);
  return plainLines(text);
}

/** Drops a byte-order mark and makes every line end `\n`. */
export const plainLines = (text: string): string => text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");

export function rejectNonText(text: string): void {
  if (/^(#reader\(lib"read\.ss""wxme"\))?WXME\d{4} ##/.test(text)) {
    throw new Fault(
      "syntax",
      "DrRacket saved this file in its WXME format, because it holds an image or a comment box. " +
        "In DrRacket, choose File > Save Other > Save Definitions As Text.",
    );
  }
  if (text.includes("\0") || text.startsWith("%PDF-")) {
    throw new Fault("syntax", "This is a binary file, not text. Give the source file, saved as plain text.");
  }
}

function decodeUtf16(bytes: Uint8Array): string | undefined {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  if (mark === 0xfffe || isHighByteOfAscii(bytes, 1)) return new TextDecoder("utf-16le").decode(bytes);
  if (mark === 0xfeff || isHighByteOfAscii(bytes, 0)) return new TextDecoder("utf-16be").decode(bytes);
  return undefined;
}

/** Without a byte-order mark, UTF-16 shows by the zero beside each ASCII character. */
function isHighByteOfAscii(bytes: Uint8Array, parity: number): boolean {
  const sample = bytes.subarray(0, 4096);
  const zeros = sample.filter((byte, at) => at % 2 === parity && byte === 0 && sample[at ^ 1] !== 0).length;
  return bytes.length % 2 === 0 && zeros > sample.length / 4;
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A UTF-8 file with a stray byte pasted in keeps its other characters. If most are not UTF-8, none is taken to be. */
function decodeMixed(bytes: Uint8Array): string {
  const runs =
    Buffer.from(bytes)
      .toString("latin1")
      .match(/[\x80-\xff]+|[^\x80-\xff]+/g) ?? [];
  const pieces = runs.map((run) => Buffer.from(run, "latin1"));
  const high = pieces.filter((piece) => (piece[0] ?? 0) > 0x7f);
  if (high.filter(decodeUtf8).length * 2 < high.length) return decodeWindows1252(bytes);
  return pieces.map((piece) => decodeUtf8(piece) ?? decodeWindows1252(piece)).join("");
}

/** Latin-1 is a subset. Some Node releases decode as Latin-1 unless asked to stream. */
const decodeWindows1252 = (bytes: Uint8Array): string =>
  new TextDecoder("windows-1252").decode(bytes, { stream: true });
