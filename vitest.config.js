import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts"],
    setupFiles: ["scripts/seed-property-tests.js"],
    tags: [
      { name: "long", description: "Left out of `npm test`, and run by `npm run test-long`." },
    ],
    // Node loads the built packages itself, since Vite's wrappers slow their hot loops.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // A worker keeps the parser and the compiler loaded from one file to the next.
    isolate: false,
    maxWorkers: "100%",
    // Only a guard against hangs: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
