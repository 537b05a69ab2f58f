// The built command in a real terminal.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, cleanEnvironment, freshFolder } from "../support/cli.js";

test.each(["q", "C-c"])("the stepper takes real keys, and %s gives the terminal back", async (key) => {
  const socket = join(freshFolder(), "tmux");
  const options = { env: { ...cleanEnvironment(), LANG: "C.UTF-8" }, encoding: "utf8" };
  const tmux = (...args) => execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", socket, ...args], options);
  const shows = (pattern) =>
    expect.poll(() => tmux("capture-pane", "-p"), { timeout: 30_000 }).toMatch(pattern);
  const step = `"${process.execPath}" "${BIN}" step docs/examples/scale.rkt`;
  const script = `echo before; old=$(stty -g); ${step}; [ "$old" = "$(stty -g)" ] && echo restored; cat`;
  tmux("new-session", "-d", "-x", "80", "-y", "24", "sh", "-c", script);
  try {
    await shows(/step 0\/12/);
    tmux("send-keys", "Right", "Right", "Right", "Left");
    await shows(/step 2\/12/);
    tmux("send-keys", "d");
    await shows(/rate ⇓ 10 in E1[\s\S]*They part here/);
    tmux("resize-window", "-x", "60", "-y", "30");
    await shows(/^╭─ lexical/m);
    tmux("send-keys", "End");
    await shows(/step 12\/12/);
    tmux("send-keys", key);
    await shows(/^before\nrestored\n/);
  } finally {
    tmux("kill-server");
  }
});
