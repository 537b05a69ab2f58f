import { verdict } from "../../api/results.js";
import { questionsOf } from "../../lessons/lesson.js";
import { readLessons } from "../../lessons/read.js";
import { dim, line, padded, strong, widest } from "../../text/styled.js";
import { plural } from "../../text/words.js";
import type { Action, Flags } from "../flags.js";
import { reportFlaws } from "../flaws.js";
import { guarded, print, printJson } from "../output.js";

async function list(path: string | undefined, { json }: Flags): Promise<number> {
  const { lessons, flaws } = readLessons(path);
  const rows = lessons.map((lesson) => {
    const { id, title, summary } = lesson;
    return { id, title, summary, questions: questionsOf(lesson).length };
  });
  const width = (key: "id" | "title") => widest(rows.map((row) => line(row[key]))) + 2;
  const lines = rows.map(({ id, title, questions }, index) =>
    line(
      `${String(index + 1).padStart(2)}  `,
      padded(strong(title), width("title")),
      padded(line(id), width("id")),
      dim(plural(questions, "question")),
    ),
  );
  await (json ? printJson(rows) : print(lines));
  return flaws.length > 0 ? reportFlaws(flaws, 2) : 0;
}

export const action: Action<Flags> = (path, flags) =>
  guarded(path ?? "scopelab", () => list(path, flags), flags.json && verdict);
