import { ABOUT_FREE_VARIABLES } from "./about-free-variables.js";
import { ABOUT_HEAPS } from "./about-heaps.js";
import { ABOUT_PROGRAMS } from "./about-programs.js";
import type { Belief } from "./belief.js";

export const BELIEFS: readonly Belief[] = [...ABOUT_PROGRAMS, ...ABOUT_HEAPS, ...ABOUT_FREE_VARIABLES];
