// The evaluators' complaints, kept here so that their cases read straight through.
import { type Binding, chainOf, type Frame, handleName, visibleBindings } from "../runtime/frame.js";
import { unboundHint } from "../scope/hints.js";
import type { ClosureLiteral, Lambda, Node, Variable } from "../syntax/ast.js";
import { Fault } from "../text/fault.js";
import { byCodePoint } from "../text/lists.js";
import { lineOf, textOf } from "../text/source.js";
import { abridged, figure, listed } from "../text/words.js";

export function unboundInFrames(use: Variable, env: Frame, model: "frames" | "maps"): Fault {
  const names = visibleBindings(env).map(({ binder }) => binder.name);
  const nearest = chainOf(env, 6).map(({ handle }) => handleName(handle));
  const further = env.depth + 1 - nearest.length;
  const where =
    model === "frames"
      ? `searched ${nearest.join(", ")}${further > 0 ? `, ${figure(further)} more frames` : ""} and the builtins`
      : `the environment ${names.length > 0 ? `holds only ${abridged(listed(names.toSorted(byCodePoint)), 80)}` : "is empty"}`;
  return new Fault("unbound", `${use.name} is unbound: ${where}.${unboundHint(use.name, names)}`, use.span);
}

export function unboundAfterSubstitution(use: Variable, inProgram: readonly string[]): Fault {
  const name = textOf(use.span);
  const message = `${name} is unbound: nothing was substituted for it, and no definition of it has run.`;
  return new Fault(
    "unbound",
    message + (inProgram.includes(name) ? "" : unboundHint(name, inProgram)),
    use.span,
  );
}

export function uninitialized(use: Variable, { binder }: Binding): Fault {
  const message = `${use.name} is used before its definition, on line ${lineOf(binder.span)}, has run.`;
  return new Fault("uninitialized", message, use.span, binder.span);
}

export function needsMutation({ kind, span }: Node): Fault {
  const form = kind === "named-let" ? "A named let" : kind;
  return new Fault(
    "unsupported",
    `${form} must change an environment, and snapshot's environments never change.`,
    span,
  );
}

/** Substitution gives a name one meaning for good, so it gives out where a program needs two. */
export function changesMeaning(why: string, { span }: Pick<Node, "span">): Fault {
  return new Fault("unsupported", `${why}, but substitution gives a name one meaning for good.`, span);
}

export function noSuchMemory(semantics: string): Fault {
  const why =
    semantics === "snapshot"
      ? "has no heap; give it an environment, as in --env '[(x . 1)]'"
      : "cannot start from a given memory";
  return new Fault("unsupported", `The ${semantics} semantics ${why}.`);
}

export function noSuchClosure(semantics: string, written: ClosureLiteral | Lambda): Fault {
  const [what, owner] =
    written.kind === "lambda"
      ? ["functions without an environment", "dynamic"]
      : typeof written.captured === "number"
        ? ["closures over handles", "lexical"]
        : ["closures that hold a copy of their environment", "snapshot"];
  return new Fault(
    "unsupported",
    `The ${semantics} semantics has no ${what}. Those belong to ${owner}.`,
    written.span,
  );
}
