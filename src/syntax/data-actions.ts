// Semantic actions for names and for data: what reader.ohm's rules stand for.
import { Fault } from "../text/fault.js";
import { LIMITS } from "../text/limits.js";
import { textOf } from "../text/source.js";
import { figure } from "../text/words.js";
import { readNumber } from "../values/numerals.js";
import { ESCAPE, escaped } from "../values/strings.js";
import { listOf, Str, type Value } from "../values/value.js";
import type { Binder } from "./ast.js";
import { type Actions, build, buildAll, type Cst, readingOf, spanOf } from "./builder.js";

/** A quoted value, and its spelling on one line with round brackets. */
export interface Datum {
  readonly value: Value;
  readonly text: string;
}

/** A name is a binder to the forms that bind it, and a symbol under a quote. */
export type Name = Binder & Datum;

const valuesOf = (data: readonly Datum[]) => data.map(({ value }) => value);
const spelling = (data: readonly Datum[]) => data.map(({ text }) => text).join(" ");

export const dataActions: Actions = {
  Datum_list(_open, items, _close): Datum {
    const data = buildAll<Datum>(this, items);
    return { value: listOf(valuesOf(data)), text: `(${spelling(data)})` };
  },
  Datum_dotted(_open, items, _dot, last, _close): Datum {
    const data = buildAll<Datum>(this, items);
    const tail = build<Datum>(this, last);
    return { value: listOf(valuesOf(data), tail.value), text: `(${spelling(data)} . ${tail.text})` };
  },
  Datum_quoted(_quote, quoted): Datum {
    const { value, text } = build<Datum>(this, quoted);
    return { value: listOf(["quote", value]), text: `'${text}` };
  },
  name(_characters, _boundary): Name {
    return nameOf(this);
  },
  boolean(word, _boundary): Datum {
    return { value: /^#t/i.test(word.sourceString), text: word.sourceString };
  },
  number(numeral, _boundary): Datum {
    const text = numeral.sourceString;
    if (/\/0+$/.test(text)) throw new Fault("syntax", "This fraction divides by zero.", spanOf(this));
    if (text.split("/").some((part) => part.replace(/\D/g, "").length > LIMITS.digits)) {
      throw new Fault(
        "syntax",
        `This number is past the limit of ${figure(LIMITS.digits)} digits.`,
        spanOf(this),
      );
    }
    return { value: readNumber(text), text };
  },
  string(_open, _characters, _close): Datum {
    const span = spanOf(this);
    const text = textOf(span);
    const content = text.slice(1, -1).replace(ESCAPE, (whole, code: string, at: number) => {
      const meaning = escaped(code);
      if (meaning !== undefined) return meaning;
      const message = `A string has no escape ${whole}. For a backslash, write \\\\.`;
      throw new Fault("syntax", message, span.source.span(span.start + 1 + at));
    });
    const value = readingOf(this).intern(`"${content}`, () => new Str(content));
    return {
      value,
      text: text.replace(/\\\n|\\.|\n/g, (found) => (found === "\n" ? "\\n" : found.replace("\\\n", ""))),
    };
  },
};

export function nameOf(node: Cst): Name {
  const span = spanOf(node);
  const text = textOf(span);
  const name = readingOf(node).intern(text, () => text);
  return { name, span, value: name, text: name };
}
