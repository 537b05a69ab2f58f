import { readFileSync } from "node:fs";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

/** How the source is bundled, for the package and for the benchmark alike. @satisfies {import("esbuild").BuildOptions} */
export const BUNDLE = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: "none",
  define: {
    "process.env.NODE_ENV": '"production"',
    "process.env.DEV": '"false"',
    "process.env.SCOPELAB_VERSION": JSON.stringify(version),
  },
  // Ink imports this only for debugging, and does not install it.
  plugins: [
    {
      name: "no-devtools",
      setup({ onResolve, onLoad }) {
        onResolve({ filter: /^\.\/devtools\.js$/ }, ({ path }) => ({ path, namespace: "empty" }));
        onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
      },
    },
  ],
  // Bundled CommonJS packages call `require` for Node's own modules.
  banner: {
    js: 'import{createRequire as __require_of}from"node:module";const require=__require_of(import.meta.url);',
  },
  logLevel: "warning",
};
