/** The kinds that `quiz` generates. This file imports nothing, so the command line can list them cheaply. */
export const KINDS = ["bindings", "lookup", "result", "binder", "free", "subst", "frame"] as const;
export type Kind = (typeof KINDS)[number];
