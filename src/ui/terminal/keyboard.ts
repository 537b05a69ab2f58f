// Keys by name. Node's decoder is used rather than Ink's, which gives several quick keys as one
// and cannot tell Delete from Backspace.
import { emitKeypressEvents, type Interface, type Key } from "node:readline";

/** A named key such as "left" or "ctrl+t", a typed character, or a whole paste. */
export type Input =
  | { readonly kind: "key"; readonly text: string }
  | { readonly kind: "character"; readonly text: string }
  | { readonly kind: "paste"; readonly text: string };

/** How long to wait, in milliseconds, before deciding that an Esc is not the start of an arrow key. */
const ESCAPE_WAIT = 40;

const key = (text: string): Input => ({ kind: "key", text });

function inputsOf({ sequence = "", name, ctrl, meta, shift }: Key): Input[] {
  if (/^\P{Cc}+$/u.test(sequence)) return [{ kind: "character", text: sequence }];
  if (name === "escape") return [...sequence].map(() => key("escape"));
  // Esc and then a letter, typed quickly, arrive as Alt and that letter.
  if (meta && /^.\P{Cc}$/u.test(sequence))
    return [key("escape"), { kind: "character", text: sequence.slice(1) }];
  if (name === "return") return [key("enter")];
  if (name === "tab" && shift) return [key("backtab")];
  return name ? [key(ctrl ? `ctrl+${name}` : name)] : [];
}

/** Reports input until the function that it gives is called. */
export function listen(stream: NodeJS.ReadStream, hear: (input: Input) => void): () => void {
  let pasted: string | undefined;
  let previous: string | undefined;
  const onKeypress = (_text: unknown, pressed: Key) => {
    const isSecondHalf = previous === "\r" && pressed.sequence === "\n";
    previous = pressed.sequence;
    if (isSecondHalf) return;
    if (pressed.name === "paste-start") pasted = "";
    else if (pasted === undefined) for (const input of inputsOf(pressed)) hear(input);
    else if (pressed.name !== "paste-end") pasted += pressed.sequence === "\r" ? "\n" : pressed.sequence;
    else {
      hear({ kind: "paste", text: pasted });
      pasted = undefined;
    }
  };
  emitKeypressEvents(stream, { escapeCodeTimeout: ESCAPE_WAIT } as unknown as Interface);
  stream.on("keypress", onKeypress);
  return () => stream.off("keypress", onKeypress);
}
