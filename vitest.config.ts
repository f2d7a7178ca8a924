import { defineConfig } from "vitest/config";

const common = { setupFiles: ["test/seed.ts"], testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...common, name: "product", include: ["test/**/*.test.ts"], exclude: ["test/shared/**"] } },
      { test: { ...common, name: "shared", include: ["test/shared/**/*.test.ts"] } },
    ],
  },
});
