import type { Language } from "./languages.js";

interface Keyword {
  /** The first language that has it. */
  readonly arrives: Language;
  /** How it is used, to show when it is misused. */
  readonly shape: string;
}

const LAMBDA: Keyword = {
  arrives: "lambda-s",
  shape:
    "(lambda (x y) body), with the parameters in brackets. Rest and optional parameters are not supported",
};

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map<string, Keyword>([
  ["if", { arrives: "ite", shape: "(if guard then-branch else-branch), with all three parts" }],
  [
    "let",
    { arrives: "let", shape: "(let ([x 1] [y 2]) body): brackets around each binding, and around them all" },
  ],
  ["lambda", LAMBDA],
  ["λ", LAMBDA],
  [
    "define",
    {
      arrives: "lambda-f",
      shape: "(define x 1) or (define (f x y) body). Rest and optional parameters are not supported",
    },
  ],
  [
    "let*",
    {
      arrives: "racket",
      shape: "(let* ([x 1] [y x]) body): brackets around each binding, and around them all",
    },
  ],
  [
    "letrec",
    {
      arrives: "racket",
      shape: "(letrec ([f (lambda (n) …)]) body): brackets around each binding, and around them all",
    },
  ],
  ["cond", { arrives: "racket", shape: "(cond [test body] [else body]), with else last" }],
  ["else", { arrives: "racket", shape: "the last clause of a cond: (cond [test body] [else body])" }],
  ["when", { arrives: "racket", shape: "(when test body)" }],
  ["unless", { arrives: "racket", shape: "(unless test body)" }],
  ["and", { arrives: "racket", shape: "(and a b). It is a form, not a function that can be passed around" }],
  ["or", { arrives: "racket", shape: "(or a b). It is a form, not a function that can be passed around" }],
  [
    "begin",
    {
      arrives: "racket",
      shape: "(begin first second), with at least one part. Inside an expression it may hold no define",
    },
  ],
  ["set!", { arrives: "racket", shape: "(set! x value)" }],
  ["quote", { arrives: "racket", shape: "(quote datum) or 'datum" }],
  ["require", { arrives: "racket", shape: "(require module), at the top level only" }],
  ["provide", { arrives: "racket", shape: "(provide name), at the top level only" }],
]);

/** Bindings that only the widest language has. */
export const RACKET_CONSTANTS: ReadonlySet<string> = new Set(["true", "false", "null", "empty"]);

/** The forms that only `ite` and `let` have, with an example of each. */
export const SMALL_FORMS: ReadonlyMap<string, string> = new Map([
  ["ite", "(ite guard then-branch else-branch)"],
  ["enum", "(enum 1)"],
  ["ebool", "(ebool #t)"],
  ["eadd", "(eadd (enum 1) (enum 2))"],
  ["emul", "(emul (enum 1) (enum 2))"],
  ["eite", "(eite (ebool #t) (enum 1) (enum 2))"],
  ["eident", '(eident "x")'],
  ["elet", '(elet "x" (enum 1) (eident "x"))'],
]);

const FOREIGN_FORMS = new Set(
  `=> case case-lambda match match* match-lambda match-lambda* match-let match-let* match-define struct
  struct-copy struct-out define-struct define-values define-syntax define-syntax-rule define-syntaxes
  define-for-syntax begin-for-syntax define-type define-datatype define-record-type define-signature type-case
  let-values let*-values letrec-values let-syntax letrec-syntax let/cc let/ec set!-values syntax-rules
  syntax-case syntax-parse syntax with-syntax quasiquote unquote unquote-splicing do local shared begin0
  parameterize parameterize* with-handlers with-handlers* with-continuation-mark module module+ module*
  delay lazy thunk thunk* time stream stream-cons cons-stream class class* new send interface mixin unit
  contract nand nor implies for for* test-case test-begin test-suite check-expect check-within check-error`.split(
    /\s+/,
  ),
);

/** Whether a name is one of Racket's forms that no language here has. */
export const isForeignForm = (name: string): boolean =>
  FOREIGN_FORMS.has(name) ||
  /^for\*?\/(list|lists|vector|hash|hasheq|and|or|sum|product|first|last|fold|foldr|set|stream)$/.test(
    name,
  ) ||
  /^define\/(contract|match|public|private|override)$/.test(name);
