import { useState } from "react";
import type { Key } from "../keys.js";
import * as edits from "./buffer.js";

const UNDOABLE = 200;

export interface Editing {
  readonly buffer: edits.Buffer;
  readonly keys: readonly Key[];
  edit(how: edits.Edit): void;
  replace(text: string): void;
}

/** A buffer with the keys that edit one line of it. */
export function useBuffer(first: string): Editing {
  const [{ buffer, past }, setState] = useState({
    buffer: { text: first, cursor: first.length },
    past: [] as edits.Buffer[],
  });
  const edit = (how: edits.Edit) => {
    const next = how(buffer);
    setState({ buffer: next, past: next.text === buffer.text ? past : [...past.slice(-UNDOABLE), buffer] });
  };
  const on = (table: Record<string, edits.Edit>) =>
    Object.fromEntries(Object.entries(table).map(([name, how]) => [name, () => edit(how)]));
  const { left, right, home, end, backspace, erase, eraseToStart, eraseToEnd } = edits;
  const keys: Key[] = [
    {
      on: on({ left, right, home, end, "ctrl+a": home, "ctrl+e": end, backspace, delete: erase }),
      label: "←→",
      help: "Move the cursor; Home and End too",
    },
    {
      on: on({ "ctrl+u": eraseToStart, "ctrl+k": eraseToEnd }),
      label: "^U ^K",
      help: "Erase to the start or the end of the line",
    },
    {
      on: { "ctrl+z": () => setState({ buffer: past.at(-1) ?? buffer, past: past.slice(0, -1) }) },
      label: "^Z",
      help: "Undo",
    },
  ];
  return { buffer, keys, edit, replace: (text) => edit(() => ({ text, cursor: text.length })) };
}
