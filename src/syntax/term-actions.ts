// Semantic actions for terms, in the order of the ladder. They build the AST and do nothing else.
import { Fault } from "../text/fault.js";
import { nth } from "../text/lists.js";
import { VOID } from "../values/value.js";
import type * as Ast from "./ast.js";
import { type Actions, build, buildAll, type Cst, childSpan, readingOf, spanOf } from "./builder.js";
import { type Datum, dataActions, type Name, nameOf } from "./data-actions.js";
import { named } from "./naming.js";
import { body, constant } from "./terms.js";

type Bindings = Pick<Ast.Let, "binders" | "inits">;

/** (f x y) in a function definition. Each pair of brackets around the name adds a list of parameters. */
interface Header {
  readonly binder: Ast.Binder;
  readonly levels: readonly (readonly Ast.Binder[])[];
}

const expr = (parent: Cst, node: Cst) => build<Ast.Expr>(parent, node);
const bodyOf = (parent: Cst, node: Cst) => build<Ast.Body>(parent, node);
const binderOf = ({ name, span }: Ast.Binder): Ast.Binder => ({ name, span });
const variableOf = ({ name, span }: Ast.Binder): Ast.Variable => ({ kind: "variable", span, name });

function literal(node: Cst, datum: Cst, spell = (text: string) => text): Ast.Constant {
  const { value, text } = build<Datum>(node, datum);
  return { kind: "constant", span: spanOf(node), value, text: spell(text) };
}

function arithmetic(node: Cst, name: string, operator: Cst, a: Cst, b: Cst): Ast.Application {
  const parts = [variableOf({ name, span: childSpan(node, operator) }), expr(node, a), expr(node, b)];
  return { kind: "application", span: spanOf(node), parts };
}

function conditional(this: Cst, _open: Cst, _if: Cst, test: Cst, yes: Cst, no: Cst, _close: Cst): Ast.If {
  return {
    kind: "if",
    span: spanOf(this),
    test: expr(this, test),
    consequent: expr(this, yes),
    alternative: expr(this, no),
  };
}

const letForm = (kind: Ast.Let["kind"]) =>
  function (this: Cst, _open: Cst, _let: Cst, bindings: Cst, inside: Cst, _close: Cst): Ast.Let {
    return { kind, span: spanOf(this), ...build<Bindings>(this, bindings), body: bodyOf(this, inside) };
  };

function begin(this: Cst, _open: Cst, _begin: Cst, terms: Cst, _close: Cst): Ast.Begin {
  return { kind: "begin", span: spanOf(this), terms: buildAll(this, terms) };
}

function stray(this: Cst, _blob: Cst): Ast.Stray {
  return { kind: "stray", span: spanOf(this) };
}

/** The terms that a rule matched, whether it takes one or many. */
const termsOf = (parent: Cst, nodes: readonly Cst[]): Ast.Term[] =>
  nodes
    .flatMap((node) => (node.isIteration() ? node.children : [node]))
    .filter((node) => node.ctorName !== "Skipped")
    .map((node) => build<Ast.Term>(parent, node));

export function handleNumber(node: Cst, digits: Cst): number {
  const handle = Number(digits.sourceString);
  if (handle > 1e9) throw new Fault("syntax", "This handle's number is too large.", spanOf(node));
  return handle;
}

export const termActions: Actions = {
  ...dataActions,

  // ite
  Program(terms): Ast.Body {
    const { source } = readingOf(this);
    return body(
      termsOf(this, terms.ctorName === "TopLevel" ? terms.children : [terms]),
      source.span(0, source.text.length),
    );
  },
  Stray: stray,
  Surplus: stray,
  Constant(datum) {
    return literal(this, datum);
  },
  Arithmetic(_open, operator, a, b, _close) {
    return arithmetic(this, operator.sourceString, operator, a, b);
  },
  If: conditional,
  Constructor_number(_open, _enum, datum, _close) {
    return literal(this, datum);
  },
  Constructor_boolean(_open, _ebool, datum, _close) {
    return literal(this, datum);
  },
  Constructor_add(_open, eadd, a, b, _close) {
    return arithmetic(this, "+", eadd, a, b);
  },
  Constructor_multiply(_open, emul, a, b, _close) {
    return arithmetic(this, "*", emul, a, b);
  },
  Constructor_if: conditional,

  // let
  Variable(name) {
    return variableOf(build<Name>(this, name));
  },
  Let: letForm("let"),
  Bindings(_open, bindings, _close): Bindings {
    const pairs = buildAll<[Ast.Binder, Ast.Expr]>(this, bindings);
    return { binders: pairs.map(([binder]) => binder), inits: pairs.map(([, init]) => init) };
  },
  Binding(_open, name, init, _close): [Ast.Binder, Ast.Expr] {
    const binder = binderOf(build(this, name));
    return [binder, named(expr(this, init), binder.name)];
  },
  Body(nodes): Ast.Body {
    const terms = termsOf(this, [nodes]);
    return body(terms, { ...nth(terms, 0).span, end: nth(terms, -1).span.end });
  },
  Constructor_variable(_open, _eident, name, _close) {
    return variableOf(build(this, name));
  },
  Constructor_let(_open, _elet, name, init, inside, _close): Ast.Let {
    const term = expr(this, inside);
    const binders = [binderOf(build(this, name))];
    return {
      kind: "let",
      span: spanOf(this),
      binders,
      inits: [expr(this, init)],
      body: body([term], term.span),
    };
  },
  quotedName(_open, name, _close) {
    return build<Name>(this, name);
  },

  // λS
  Lambda(_open, _lambda, params, inside, _close): Ast.Lambda {
    return { kind: "lambda", span: spanOf(this), params: build(this, params), body: bodyOf(this, inside) };
  },
  Parameters(_open, names, _close): Ast.Binder[] {
    return buildAll<Name>(this, names).map(binderOf);
  },
  Application(_open, parts, _close): Ast.Application {
    return { kind: "application", span: spanOf(this), parts: buildAll(this, parts) };
  },

  // λE
  Closure(_open, parts, _close): Ast.ClosureLiteral {
    return { ...build<Ast.ClosureLiteral>(this, parts), span: spanOf(this) };
  },
  ClosureParts(_closure, captured, lambda): Ast.ClosureLiteral {
    return {
      kind: "closure",
      span: spanOf(this),
      captured: build(this, captured),
      lambda: build(this, lambda),
    };
  },
  Environment(_open, entries, _close) {
    return buildAll<Ast.Entry>(this, entries);
  },
  Entry_dotted(_open, name, _dot, stored, _close): Ast.Entry {
    return { binder: binderOf(build(this, name)), stored: expr(this, stored) };
  },
  Entry_spliced(_open, name, stored, _close): Ast.Entry {
    return { binder: binderOf(build(this, name)), stored: expr(this, stored) };
  },
  Stored_bracketed(_open, parts, _close) {
    return expr(this, parts);
  },
  void(_word) {
    return constant(VOID, spanOf(this));
  },

  // λF
  Define_value(_open, _define, name, value, _close): Ast.Define {
    const binder = binderOf(build(this, name));
    return {
      kind: "define",
      span: spanOf(this),
      binder,
      value: named(expr(this, value), binder.name),
      headers: 0,
    };
  },
  Define_function(_open, _define, header, inside, _close): Ast.Define {
    const span = spanOf(this);
    const { binder, levels } = build<Header>(this, header);
    const lambda = (level: number): Ast.Lambda => ({
      kind: "lambda",
      span,
      params: nth(levels, level),
      body: level + 1 < levels.length ? body([lambda(level + 1)], span) : bodyOf(this, inside),
    });
    return { kind: "define", span, binder, value: named(lambda(0), binder.name), headers: levels.length };
  },
  Header(_open, callee, names, _close): Header {
    const { binder, levels } = build<Header>(this, callee);
    return { binder, levels: [...levels, buildAll<Name>(this, names).map(binderOf)] };
  },
  Callee(callee): Header {
    return callee.ctorName === "Header"
      ? build(this, callee)
      : { binder: binderOf(nameOf(this)), levels: [] };
  },

  // λD
  handleName(_e, digits) {
    return handleNumber(this, digits);
  },
  Handle_numbered(_open, _handle, digits, _close) {
    return handleNumber(this, digits);
  },

  // Racket
  Quote_short(_quote, datum) {
    return literal(this, datum, (text) => `'${text}`);
  },
  Quote_long(_open, _quote, datum, _close) {
    return literal(this, datum, (text) => `(quote ${text})`);
  },
  NamedLet(_open, _let, name, bindings, inside, _close): Ast.NamedLet {
    const span = spanOf(this);
    const binder = binderOf(build(this, name));
    const { binders, inits } = build<Bindings>(this, bindings);
    const lambda: Ast.Lambda = {
      kind: "lambda",
      span,
      params: binders,
      body: bodyOf(this, inside),
      name: binder.name,
    };
    return { kind: "named-let", span, binder, inits, lambda };
  },
  LetStar: letForm("let*"),
  Letrec: letForm("letrec"),
  Cond(_open, _cond, clauses, otherwise, _close): Ast.Cond {
    const span = spanOf(this);
    return {
      kind: "cond",
      span,
      clauses: buildAll(this, clauses),
      otherwise: buildAll<Ast.Body>(this, otherwise)[0],
    };
  },
  Clause(_open, test, inside, _close): Ast.Clause {
    return { test: expr(this, test), body: buildAll<Ast.Body>(this, inside)[0] };
  },
  Else(_open, _else, inside, _close) {
    return bodyOf(this, inside);
  },
  When(_open, word, test, inside, _close): Ast.When {
    const kind = word.sourceString === "when" ? "when" : "unless";
    return { kind, span: spanOf(this), test: expr(this, test), body: bodyOf(this, inside) };
  },
  Logical(_open, word, operands, _close): Ast.Logical {
    return {
      kind: word.sourceString === "and" ? "and" : "or",
      span: spanOf(this),
      operands: buildAll(this, operands),
    };
  },
  Assign(_open, _set, variable, value, _close): Ast.Assign {
    const target = build<Ast.Variable>(this, variable);
    return { kind: "set!", span: spanOf(this), target, value: named(expr(this, value), target.name) };
  },
  Splice: begin,
  Begin: begin,
};
