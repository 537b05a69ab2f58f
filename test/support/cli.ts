import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

export const BIN = resolve("dist/scopelab.js");

const root = mkdtempSync(join(tmpdir(), "scopelab-test-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

export const freshFolder = () => mkdtempSync(join(root, "folder-"));

export function fileWith(content, name = "program.rkt") {
  const path = join(freshFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** An environment that owes nothing to the terminal or the progress of whoever runs the tests. */
export function cleanEnvironment(home = freshFolder()) {
  const { FORCE_COLOR, NO_COLOR, COLUMNS, CI, TMUX, VISUAL, EDITOR, ...rest } = process.env;
  return { ...rest, SCOPELAB_HOME: home };
}

/** Runs the built command. */
export function scopelab(args, { input = "", home = freshFolder() } = {}) {
  const options = { input, env: cleanEnvironment(home), encoding: "utf8", maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout, stderr };
}
