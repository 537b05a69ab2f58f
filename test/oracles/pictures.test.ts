// Awkward names and strings, through the tools that draw them.
import { execFileSync, spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { fileWith, scopelab } from "../support/cli.js";

const NAMES = ["a_b", "x%", "<=", "a&b", "$^~", "größe", "名"];
const PROGRAM = `${NAMES.map((name) => `(define ${name} 1)`).join(" ")}
  (define s "say \\"hi\\" \\\\input{x} <b>#")
  ((λ (y) (lambda () (list y s))) a_b)`;

test("Graphviz draws every name as text", () => {
  const input = scopelab(["heap", "-e", PROGRAM, "--format", "dot"]).stdout;
  const { objects } = JSON.parse(execFileSync("dot", ["-Tjson"], { input, encoding: "utf8" }));
  const drawn = objects.flatMap(({ _ldraw_ }) => _ldraw_.map(({ text }) => text ?? "")).join(" ");
  for (const text of [...NAMES, String.raw`"say \"hi\" \\input{x} <b>#"`]) expect(drawn).toContain(text);
});

test.each(["subst", "lexical", "snapshot"])("pdflatex compiles a derivation under %s", (semantics) => {
  const { stdout } = scopelab([
    "derive",
    "-e",
    PROGRAM,
    "--semantics",
    semantics,
    "--heaps",
    "--format",
    "latex",
  ]);
  const path = fileWith(stdout, "tree.tex");
  const result = spawnSync("pdflatex", ["-halt-on-error", path], { cwd: dirname(path), encoding: "utf8" });
  expect(result.stdout).toContain("Output written on tree.pdf");
});
