import { isBinder } from "../../scope/resolve.js";
import { bindersOf, descendants } from "../../syntax/terms.js";
import type { Belief } from "./belief.js";

export const ABOUT_FREE_VARIABLES: readonly Belief[] = [
  {
    id: "builtins-not-free",
    name: "Builtins are not variables",
    statement: "Names such as + are part of the language, so they are never free.",
    refutation:
      "+ is an ordinary variable that a program may shadow. The lambda does not bind it, so it is free there.",
    isFree: ({ isFree, binder }) => isFree && binder !== "builtin",
  },
  {
    id: "bound-anywhere",
    name: "Bound somewhere is bound everywhere",
    statement: "A name that is bound anywhere inside a lambda is not free in it.",
    refutation:
      "A binder covers only its own scope. One use outside that scope is enough to make the name free.",
    isFree: ({ use, lambda }) =>
      !descendants(lambda)
        .flatMap(bindersOf)
        .some(({ name }) => name === use.name),
  },
  {
    id: "only-parameters-bind",
    name: "Only parameters bind",
    statement: "Every name in a lambda but its own parameters is free.",
    refutation: "A let or a lambda inside it binds names too. A use that reaches one of those is not free.",
    isFree: ({ use, lambda }) => !lambda.params.some(({ name }) => name === use.name),
  },
  {
    id: "defined-is-not-free",
    name: "Free means unbound",
    statement: "A variable that the program binds outside the lambda is not free in it.",
    refutation:
      "Free is said of the lambda alone: it has no binder for the name. Those are just the variables that its closure must keep.",
    isFree: ({ isFree, binder }) => isFree && !isBinder(binder),
  },
];
