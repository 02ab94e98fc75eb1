import { defineConfig } from "vite";
import { licenceNotices } from "../../scripts/licence-notices.js";
import { manualPages } from "./manual-pages.js";

const notices = licenceNotices();

export default defineConfig({
  // Relative paths in one flat folder, so that any static host can serve it under any prefix.
  base: "./",
  build: { assetsDir: "", chunkSizeWarningLimit: 1500 },
  plugins: [notices.write, manualPages],
  worker: { format: "es", plugins: () => [notices.gather] },
});
