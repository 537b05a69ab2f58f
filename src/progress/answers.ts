import type { Belief } from "../quiz/beliefs/belief.js";
import type { Grade, Question } from "../quiz/question.js";
import type { Store } from "./store.js";

/** Several beliefs may give one answer. The one that the question aimed at then goes first. */
export function gradeAimed(question: Question, text: string, aim?: Belief): Grade {
  const grade = question.grade(text);
  if (grade.verdict !== "wrong") return grade;
  return {
    ...grade,
    diagnoses: grade.diagnoses.toSorted((a, b) => Number(b.belief === aim) - Number(a.belief === aim)),
  };
}

export const beliefShown = (grade: Grade): Belief | undefined =>
  grade.verdict === "wrong" ? grade.diagnoses[0]?.belief : undefined;

export function recordAnswer(store: Store, { traps }: Question, grade: Grade, aim?: Belief): void {
  if (grade.verdict === "unreadable" || traps.length === 0) return;
  const held = beliefShown(grade);
  store.record({
    event: "answer",
    avoided: grade.verdict === "right" ? traps.map(({ belief }) => belief.id) : [],
    held: held?.id,
    missed: grade.verdict === "wrong" && aim !== held ? aim?.id : undefined,
  });
}
