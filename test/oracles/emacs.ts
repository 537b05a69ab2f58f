// A generated program as Emacs Lisp. Every variable becomes an Emacs variable, and every binding an
// Emacs `let` or parameter, so it is Emacs that decides what a name means.
import { Name } from "../support/programs.js";
import { ask, beside } from "./process.js";

const BUILTINS = {
  "+": "+",
  "-": "-",
  "*": "*",
  "<": "<",
  ">": ">",
  "=": "=",
  add1: "1+",
  "zero?": "zerop",
  not: "not",
  list: "vector",
  map: "oracle-map",
  apply: "oracle-apply",
  foldl: "oracle-foldl",
  displayln: "oracle-displayln",
};

const variable = (name) => `v-${name instanceof Name ? name.text : name}`;
const spliced = (terms) => terms.flatMap((term) => (term[0] === "begin" ? spliced(term.slice(1)) : [term]));
const bindings = (pairs) => `(${pairs.map(([name, init]) => `(${variable(name)} ${expr(init)})`).join(" ")})`;

/** A define binds its name for the rest of its body. */
function body(terms, use = (code) => code) {
  const [term, ...rest] = spliced(terms);
  if (term === undefined) return ":void";
  if (term[0] !== "define")
    return rest.length > 0 ? `${use(expr(term))} ${body(rest, use)}` : use(expr(term));
  let [, name, ...value] = term;
  for (; Array.isArray(name); name = name[0]) value = [["lambda", name.slice(1), ...value]];
  return `(let ${bindings([[name, value[0]]])} ${body(rest, use)})`;
}

function namedLet([name, pairs, ...terms]) {
  const loop = ["lambda", pairs.map(([param]) => param), ...terms];
  const args = pairs.map(([, init]) => expr(init)).join(" ");
  return `(let ((args (list ${args})) (${variable(name)} ${expr(loop)})) (apply ${variable(name)} args))`;
}

function expr(tree) {
  if (typeof tree === "number") return String(tree);
  if (tree === "#t") return "t";
  if (!Array.isArray(tree)) return variable(tree);
  const [head, ...rest] = tree;
  const [first, ...others] = rest;
  switch (head) {
    case "lambda":
      return `(lambda (${first.map(variable).join(" ")}) ${body(others)})`;
    case "let":
      return first instanceof Name ? namedLet(rest) : `(let ${bindings(first)} ${body(others)})`;
    case "let*":
    case "letrec":
      return `(let* ${bindings(first)} ${body(others)})`;
    case "if":
    case "and":
    case "or":
      return `(${head} ${rest.map(expr).join(" ")})`;
    case "begin":
      return `(progn ${rest.map(expr).join(" ")})`;
    case "when":
      return `(if ${expr(first)} (progn ${body(others)}) :void)`;
    case "unless":
      return `(if ${expr(first)} :void ${body(others)})`;
    case "cond": {
      const clause = ([test, ...terms]) =>
        `(${test === "else" ? "t" : expr(test)} ${terms.length > 0 ? body(terms) : ""})`;
      return `(cond ${rest.map(clause).join(" ")} (t :void))`;
    }
    case "set!":
      // setq would make an unbound name a global, so the name is read first.
      return `(progn (setq ${variable(first)} (prog1 ${expr(others[0])} ${variable(first)})) :void)`;
    default:
      return `(funcall ${tree.map(expr).join(" ")})`;
  }
}

const PRELUDE = Object.entries(BUILTINS).map(([name, own]) => `(${variable(name)} #'${own})`);
const program = (terms) => `(let (${PRELUDE.join(" ")}) ${body(terms, (code) => `(oracle-print ${code})`)})`;

/** What real Emacs makes of each generated program: { output, ending }. */
export const askEmacs = (programs) =>
  ask(
    "emacs",
    ["-Q", "--batch", "-l", beside("emacs-driver.el")],
    `(${programs.map(program).join(" ")})\n`,
    "emacs-nox",
  );
