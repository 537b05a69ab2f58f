// What the lessons say of bash, Common Lisp and Emacs Lisp, and what the quizzes say of Racket.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lessonFiles } from "../../src/lessons/catalog.js";
import { fileWith, scopelab } from "../support/cli.js";
import { askRacket } from "./racket.js";

const COMMANDS = { bash: ["bash"], lisp: ["sbcl", "--script"], elisp: ["emacs", "-Q", "--batch", "-l"] };

function printed(language, code) {
  const [command, ...args] = COMMANDS[language];
  const output = execFileSync(command, [...args, fileWith(code, "example.el")], { encoding: "utf8" });
  return output.trim().replace(/\s+/g, " ");
}

const examples = lessonFiles().flatMap((path) =>
  [
    ...readFileSync(path, "utf8").matchAll(
      /^```(bash|lisp|elisp)\n([^`]*)```\s*```question\n([\s\S]*?)^```/gm,
    ),
  ].map(([, language, code, question]) => ({ language, code, question })),
);

test("there are examples in each language", () => {
  expect(new Set(examples.map(({ language }) => language))).toEqual(new Set(Object.keys(COMMANDS)));
});

test.each(examples)(
  "the $language example %# prints what its lesson states",
  ({ language, code, question }) => {
    expect(printed(language, code)).toBe(/^answer: (.*)/m.exec(question)[1]);
    for (const [, answer, header] of question.matchAll(/^wrong: (\d+) .*`(lexical-binding: \w+)`/gm))
      expect(printed(language, code.replace(/lexical-binding: \w+/, header))).toBe(answer);
  },
);

test("real Racket gives each lexical answer of a quiz", () => {
  const { stdout } = scopelab(["quiz", "--kind", "result", "--seed", "racket", "--count", "300", "--json"]);
  const questions = JSON.parse(stdout).filter(({ semantics }) => semantics === "lexical");
  const real = askRacket(questions.map(({ program }) => program));
  expect(questions.length).toBeGreaterThan(150);
  expect(real.map(({ ending, output }) => (ending === "ok" ? output.trimEnd() : "error"))).toEqual(
    questions.map(({ answer }) => answer),
  );
});
