import type { Flaw } from "../lessons/lesson.js";
import { line, strong, toned } from "../text/styled.js";
import { warn } from "./output.js";

export function reportFlaws(flaws: readonly Flaw[], status: number): number {
  warn(
    flaws.map((flaw) => line(strong(`${flaw.path}:${flaw.line}: `), toned("bad", "error: "), flaw.message)),
  );
  return status;
}
