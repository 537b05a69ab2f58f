import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.{ts,tsx}"],
          exclude: ["test/oracles/**"],
          testTimeout: 120_000,
        },
      },
      { test: { name: "oracles", include: ["test/oracles/**/*.test.ts"], testTimeout: 1_200_000 } },
    ],
  },
});
