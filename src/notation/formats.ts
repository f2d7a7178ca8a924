import type { Format } from "./format.ts";
import { jsonFormat } from "./json.ts";

/** The first format that detects a text reads it, so the more telling ones come first. */
export const FORMATS: readonly Format[] = [jsonFormat];
