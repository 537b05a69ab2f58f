// Random programs, as nested arrays. They draw on very few names, so shadowing is everywhere, and a
// name's type follows from its spelling, so most stay well typed under any scoping rule.
// The generator tracks scope by itself: it shares nothing with the code that it tests.
import { Random } from "./random.js";

/** A binder. Each use of it in the tree is this same object. */
export class Name {
  /** False while a use would come before the definition has run. */
  ready = true;
  constructor(readonly text: string) {}
}

// x1 is what substitution would like to rename x to, and add1 is a builtin.
const NAMES = {
  number: ["x", "x", "x", "y", "y", "x1"],
  unary: ["f", "g", "f", "g", "add1"],
  thunk: ["t"],
  binary: ["op"],
  maker: ["make"],
  caller: ["with"],
  list: ["xs"],
};
const SIGNATURES = {
  unary: [["number"], "number"],
  thunk: [[], "number"],
  binary: [["number", "number"], "number"],
  maker: [["number"], "unary"],
  caller: [["unary"], "number"],
};
const TYPES = [...Array(8).fill("number"), "unary", "unary", "unary", ...Object.keys(NAMES)];

const typeOf = (name) => Object.keys(NAMES).find((type) => NAMES[type].includes(name.text));
const within = (scope, names) => new Map([...scope, ...names.map((name) => [name.text, name])]);

class Generator {
  constructor(
    private readonly random: Random,
    private readonly features,
  ) {}

  program() {
    const { random } = this;
    const names = this.names([
      "number",
      "number",
      "unary",
      ...random.several(0, 3, () => random.pick(TYPES)),
    ]);
    const { terms, scope } = this.definitions(names, new Map(), 3, (inner) => this.expr("number", inner, 2));
    const last = () => this.expr(random.chance(0.1) ? "list" : "number", scope, 3);
    return [...terms, ...random.several(0, 2, last), this.shadowedCall(scope)];
  }

  /** A call from inside a let, which is where lexical and dynamic scope part. */
  private shadowedCall(outer) {
    const names = this.names(["number", "number"]);
    const scope = within(outer, names);
    const bindings = names.map((name) => [name, this.expr("number", outer, 1)]);
    return ["let", bindings, [this.atom("unary", scope), this.expr("number", scope, 2)]];
  }

  /** Whether to make a mistake on purpose. */
  private slips(probability) {
    return this.features.slips && this.random.chance(probability);
  }

  private names(types) {
    const texts = types.map((type) => this.random.pick(NAMES[type]));
    return [...new Set(texts)].map((text) => new Name(text));
  }

  private visible(type, scope) {
    const early = this.slips(0.02);
    return [...scope.values()].filter((name) => typeOf(name) === type && (name.ready || early));
  }

  private definitions(names, outer, depth, between) {
    const scope = within(outer, names);
    for (const name of names) name.ready = false;
    const again = names.length > 0 && this.slips(0.02) ? [this.random.pick(names)] : [];
    const terms = [...names, ...again].flatMap((name) => {
      const term = this.definition(name, scope, depth);
      name.ready = true;
      const written = this.random.chance(0.05) ? ["begin", term] : term;
      return this.random.chance(0.15) ? [written, between(scope)] : [written];
    });
    return { terms, scope };
  }

  private definition(name, scope, depth) {
    const type = typeOf(name);
    if (!SIGNATURES[type] || this.random.chance(0.3))
      return ["define", name, this.init(name, scope, depth - 1)];
    // A function may well use a number that is defined after it.
    const later = [...scope.values()].filter(
      (each) => !each.ready && typeOf(each) === "number" && this.random.chance(0.1),
    );
    for (const each of later) each.ready = true;
    const [, params, ...body] = this.lambda(type, scope, depth);
    for (const each of later) each.ready = false;
    const curried = body.length === 1 && body[0][0] === "lambda";
    if (curried) return ["define", [[name, ...params], ...body[0][1]], ...body[0].slice(2)];
    return ["define", [name, ...params], ...body];
  }

  /** Never the bare name itself: Racket 8.7's compiler can loop for ever on (letrec ([x x]) …). */
  private init(name, scope, depth) {
    const init = this.expr(typeOf(name), scope, depth);
    return init === name ? this.init(name, scope, depth) : init;
  }

  private body(type, outer, depth) {
    const { random } = this;
    const names =
      depth > 0 && random.chance(0.3) ? this.names(random.several(1, 2, () => random.pick(TYPES))) : [];
    const { terms, scope } = this.definitions(names, outer, depth, (inner) => this.effect(inner, depth - 1));
    if (terms.length > 0 && this.slips(0.03)) return terms;
    const effects = random.chance(0.25) ? [this.effect(scope, depth - 1)] : [];
    return [...terms, ...effects, this.expr(type, scope, depth)];
  }

  private effect(scope, depth) {
    const { random } = this;
    const targets = this.features.mutation ? this.visible(random.pick(TYPES), scope) : [];
    const assignment = (target) => ["set!", target, this.expr(typeOf(target), scope, depth)];
    return random.weighted([
      [targets.length > 0 ? 8 : 0, () => assignment(random.pick(targets))],
      [2, () => ["displayln", this.expr("number", scope, depth)]],
      [
        depth > 0 ? 1 : 0,
        () => [
          random.pick(["when", "unless"]),
          this.test(scope, 0),
          ...this.body("number", scope, depth - 1),
        ],
      ],
    ]);
  }

  private lambda(type, scope, depth) {
    const [takes, gives] = SIGNATURES[type];
    let params = this.names(takes);
    while (params.length < takes.length) params = this.names(takes);
    return ["lambda", params, ...this.body(gives, within(scope, params), depth - 1)];
  }

  private test(scope, depth) {
    const { random } = this;
    const number = () => this.expr("number", scope, depth);
    return random.weighted([
      [5, () => [random.pick(["<", ">", "="]), number(), number()]],
      [1, () => ["zero?", number()]],
      [1, number],
      [1, () => ["not", this.test(scope, depth)]],
      [1, () => [random.pick(["and", "or"]), ...random.several(0, 2, () => this.test(scope, 0))]],
    ]);
  }

  private expr(type, scope, depth) {
    const { random } = this;
    if (depth <= 0) return this.atom(type, scope);
    const part = (wanted) => this.expr(wanted, scope, depth - random.between(1, 2));
    const body = () => this.body(type, scope, depth - 1);
    const isNumber = type === "number" ? 1 : 0;
    const isList = type === "list" ? 1 : 0;
    const callable = Object.keys(SIGNATURES).filter((each) => SIGNATURES[each][1] === type);
    const known = callable.flatMap((each) => this.visible(each, scope));
    const call = (callee, of) => [callee, ...SIGNATURES[of][0].map(part), ...(this.slips(0.004) ? [0] : [])];
    return random.weighted([
      [2, () => this.atom(type, scope)],
      [5, () => this.let(type, scope, depth)],
      [1, () => ["if", this.test(scope, depth - 2), part(type), part(type)]],
      [1, () => ["cond", [this.test(scope, 0), ...body()], ["else", ...body()]]],
      [0.5, () => ["begin", this.effect(scope, depth - 1), part(type)]],
      [known.length > 0 ? 10 : 0, (callee = random.pick(known)) => call(callee, typeOf(callee))],
      [callable.length > 0 ? 2 : 0, (of = random.pick(callable)) => call(part(of), of)],
      [SIGNATURES[type] ? 6 : 0, () => this.lambda(type, scope, depth)],
      [5 * isNumber, () => [random.pick(["+", "+", "-", "*"]), part("number"), part("number")]],
      [0.5 * isNumber, () => this.loop(scope, depth)],
      [0.3 * isNumber, () => ["foldl", part("binary"), part("number"), part("list")]],
      [0.2 * isNumber, () => ["apply", part("unary"), ["list", part("number")]]],
      [0.2 * isNumber, () => ["cond", [["and", this.test(scope, 0), part("number")]], ["else", 0]]],
      [6 * isList, () => ["map", part("unary"), part("list")]],
    ]);
  }

  private atom(type, scope) {
    const { random } = this;
    if (this.slips(0.002)) {
      const text = random.pick(NAMES[random.pick(TYPES)]);
      return random.chance(0.3) ? "#t" : (scope.get(text) ?? text);
    }
    const names = this.visible(type, scope);
    if (names.length > 0 && random.chance(0.85)) return random.pick(names);
    if (type === "number") return random.between(0, 9);
    if (type === "list") return ["list", ...random.several(1, 3, () => this.atom("number", scope))];
    if (type === "unary" && !scope.has("add1") && random.chance(0.2)) return "add1";
    return this.lambda(type, scope, 1);
  }

  private let(type, outer, depth) {
    const { random } = this;
    const keyword = random.pick(["let", "let", "let", "let*", "let*", "letrec"]);
    const types = random.several(random.chance(0.05) ? 0 : 1, 3, () => random.pick(TYPES));
    const names = keyword === "let*" ? types.flatMap((each) => this.names([each])) : this.names(types);
    let scope = keyword === "letrec" ? within(outer, names) : outer;
    for (const name of names) name.ready = false;
    const bindings = names.map((name) => {
      const init = this.init(name, scope, depth - 2);
      name.ready = true;
      if (keyword === "let*") scope = within(scope, [name]);
      return [name, init];
    });
    return [keyword, bindings, ...this.body(type, within(scope, names), depth - 1)];
  }

  /** Recursion that ends, by named let or by an inner define. */
  private loop(outer, depth) {
    const { random } = this;
    const [loop, count, total] = [new Name("loop"), new Name("n"), new Name(random.pick(NAMES.number))];
    const next = [loop, ["-", count, 1], this.expr("number", within(outer, [total]), depth - 1)];
    const body = ["if", ["<", count, 1], total, random.chance(0.5) ? next : ["+", next, total]];
    const [times, start] = [random.between(0, 3), this.atom("number", outer)];
    const bindings = [
      [count, times],
      [total, start],
    ];
    if (random.chance(0.5)) return ["let", loop, bindings, body];
    return ["let", [], ["define", [loop, count, total], body], [loop, times, start]];
  }
}

/** The top-level terms of one program. Unless told, half use set! and half may hold a mistake. */
export function randomProgram(seed, features = {}) {
  const random = new Random(seed);
  const chosen = { mutation: random.chance(0.5), slips: random.chance(0.5), ...features };
  return new Generator(random, chosen).program();
}

/** A program's text, a term a line. `spell` gives each binder's name. */
export function sourceOf(terms, spell = (name) => name.text) {
  const text = (tree) =>
    Array.isArray(tree) ? `(${tree.map(text).join(" ")})` : tree instanceof Name ? spell(tree) : String(tree);
  return terms.map(text).join("\n");
}

export const namesIn = (terms) => [...new Set(terms.flat(Infinity).filter((leaf) => leaf instanceof Name))];
