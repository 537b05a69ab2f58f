import { chainOf } from "../../runtime/frame.js";
import type { Belief } from "./belief.js";

export const ABOUT_HEAPS: readonly Belief[] = [
  {
    id: "own-frame-only",
    name: "Only the frame's own bindings count",
    statement: "An environment is just the one frame that its handle names.",
    refutation:
      "An environment is a chain: the frame, its parent, and so on to the root. A name bound anywhere on it is in the environment.",
    walks: (env) => [{ frames: [env], keeps: "first" }],
  },
  {
    id: "parent-only",
    name: "The chain stops at the parent",
    statement: "An environment is a frame and its parent, and no more.",
    refutation:
      "The parent is an environment too, with a parent of its own. Lookup goes on until it finds the name or passes the root.",
    walks: (env) => [{ frames: chainOf(env, 2), keeps: "first" }],
  },
  {
    id: "shadowed-count",
    name: "Shadowed bindings count",
    statement: "An environment has every binding on its chain, even two of one name.",
    refutation:
      "An environment gives each name one value, the nearest. A shadowed binding is still in the heap, but no lookup from here can reach it.",
    walks: (env) => [{ frames: chainOf(env), keeps: "both" }],
  },
  {
    id: "siblings-count",
    name: "Sibling or child frames count",
    statement: "Frames beside or below a frame are part of its environment.",
    refutation:
      "Links go one way, from a frame to its parent. Nothing leads to a sibling or a child, whatever their handles' numbers.",
    walks(env, frames) {
      const chain = chainOf(env);
      const others = frames.filter((frame) => !chain.includes(frame));
      const siblings = others.filter(({ parent }) => parent === env.parent);
      const children = others.filter(({ parent }) => parent === env);
      const countingDown = frames.filter(({ handle }) => handle <= env.handle).reverse();
      const orders = [
        [...chain, ...others],
        [...chain, ...siblings],
        [...chain, ...children],
        [env, ...siblings, ...chain.slice(1)],
        [env, ...children, ...chain.slice(1)],
        ...(chain.every((frame) => countingDown.includes(frame)) ? [countingDown] : []),
      ];
      return orders.map((order) => ({ frames: order, keeps: "first" }));
    },
  },
  {
    id: "parent-wins",
    name: "The parent wins",
    statement: "When a frame and one above it bind the same name, the one above counts.",
    refutation:
      "Lookup starts in the frame itself and stops at the first binding that it finds, so the nearer one shadows the other.",
    walks: (env) => [{ frames: chainOf(env), keeps: "last" }],
  },
];
