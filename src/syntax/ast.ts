// The abstract syntax of every language on the ladder, with the concrete syntax beside each node.
import type { Source, Span } from "../text/source.js";
import type { Value } from "../values/value.js";
import type { Language } from "./languages.js";

export interface Program {
  readonly source: Source;
  /** Absent when neither `#lang` nor an option named one. */
  readonly language: Language | undefined;
  readonly body: Body;
}

/** A term may stand in a body or at the top level; an expression may stand anywhere. */
export type Term = Expr | Define;

export type Expr =
  | Constant
  | Variable
  | Lambda
  | Application
  | If
  | Let
  | NamedLet
  | Cond
  | When
  | Logical
  | Begin
  | Assign
  | ClosureLiteral
  | Stray;

/** Anything that an evaluator can be asked to evaluate. */
export type Node = Term | Body;

interface Located {
  readonly span: Span;
}

/** The occurrence of a name that declares it. */
export interface Binder extends Located {
  readonly name: string;
}

/** 42   #t   "hi"   '(1 2), or any value that substitution has put in a variable's place */
export interface Constant extends Located {
  readonly kind: "constant";
  readonly value: Value;
  /** As the program spelled it. */
  readonly text?: string;
  readonly replaced?: Replaced;
}

/** Which variable a substituted value stands for, and which binding gave it that value. */
export interface Replaced {
  readonly use: Variable;
  readonly binding: Bound;
}

/** One execution of a binder. `serial` counts such executions from the start of the run. */
export interface Bound {
  readonly binder: Binder;
  readonly serial: number;
}

/** x */
export interface Variable extends Located {
  readonly kind: "variable";
  readonly name: string;
}

/** (lambda (x …) body) */
export interface Lambda extends Located {
  readonly kind: "lambda";
  readonly params: readonly Binder[];
  readonly body: Body;
  /** The name of the variable that it is bound to where it is written, if any. */
  readonly name?: string;
}

/** (operator operand …) */
export interface Application extends Located {
  readonly kind: "application";
  readonly parts: readonly Expr[];
}

/** (if test consequent alternative) */
export interface If extends Located {
  readonly kind: "if";
  readonly test: Expr;
  readonly consequent: Expr;
  readonly alternative: Expr;
}

/** (let ([binder init] …) body), and likewise let* and letrec */
export interface Let extends Located {
  readonly kind: "let" | "let*" | "letrec";
  readonly binders: readonly Binder[];
  readonly inits: readonly Expr[];
  readonly body: Body;
}

/** (let binder ([param init] …) body) */
export interface NamedLet extends Located {
  readonly kind: "named-let";
  readonly binder: Binder;
  readonly inits: readonly Expr[];
  /** The parameters and the body. */
  readonly lambda: Lambda;
}

/** (cond [test body] … [else body]) */
export interface Cond extends Located {
  readonly kind: "cond";
  readonly clauses: readonly Clause[];
  readonly otherwise: Body | undefined;
}

/** [test body], or just [test] */
export interface Clause {
  readonly test: Expr;
  readonly body: Body | undefined;
}

/** (when test body)   (unless test body) */
export interface When extends Located {
  readonly kind: "when" | "unless";
  readonly test: Expr;
  readonly body: Body;
}

/** (and operand …)   (or operand …) */
export interface Logical extends Located {
  readonly kind: "and" | "or";
  readonly operands: readonly Expr[];
}

/** (begin term …) */
export interface Begin extends Located {
  readonly kind: "begin";
  readonly terms: readonly Term[];
}

/** (set! target value) */
export interface Assign extends Located {
  readonly kind: "set!";
  readonly target: Variable;
  readonly value: Expr;
}

/** (define binder value) */
export interface Define extends Located {
  readonly kind: "define";
  readonly binder: Binder;
  readonly value: Expr;
  /** How many of the value's lambdas were written as a header: 1 in (define (f x) …). */
  readonly headers: number;
}

/** term …, the inside of a lambda, a let or a branch, or a whole program */
export interface Body extends Located {
  readonly kind: "body";
  readonly terms: readonly Term[];
  /** The binders of its own definitions, in order. */
  readonly defines: readonly Binder[];
}

/** (closure E0 lambda) holds a handle, and (closure [(a . 20)] lambda) holds bindings */
export interface ClosureLiteral extends Located {
  readonly kind: "closure";
  readonly captured: number | readonly Entry[];
  readonly lambda: Lambda;
}

/** (a . 20), a binding written down in a closure or in a memory */
export interface Entry {
  readonly binder: Binder;
  readonly stored: Expr;
}

/** Text that fits no rule. The parser reports it, so no evaluator ever meets one. */
export interface Stray extends Located {
  readonly kind: "stray";
}
