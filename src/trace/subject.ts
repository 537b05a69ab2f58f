import { readMemory } from "../runtime/memory.js";
import { type Options, readJob } from "../semantics/job.js";
import type { Job } from "../semantics/semantics.js";
import { looksLikeMemory } from "../syntax/parse-memory.js";
import { memoryStages, type Stage } from "./memory-stages.js";

/** What can be stepped through: a program, or the operations that build a memory. */
export type Subject =
  | { readonly kind: "program"; readonly job: Job }
  | { readonly kind: "memory"; readonly stages: readonly Stage[] };

export const readSubject = (text: string, options: Options = {}): Subject =>
  looksLikeMemory(text)
    ? { kind: "memory", stages: memoryStages(readMemory(text)) }
    : { kind: "program", job: readJob(text, options) };
