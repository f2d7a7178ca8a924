import { createRequire } from "node:module";

/** The package names itself, which works from the source, from `dist` and once installed. */
export const VERSION: string = createRequire(import.meta.url)("nerode/package.json").version;
