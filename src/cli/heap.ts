import { setFlagsFromString } from "node:v8";

const LONG_INPUT_BYTES = 2 * 1024 * 1024;
const LARGE_INPUT_BYTES = 40 * 1024 * 1024;

let loaded = 0;

/**
 * V8 lets a heap grow to several times what it holds before collecting it, which takes millions of
 * rows past a gigabyte. Collecting sooner costs time, so it starts only once the input is large.
 */
export function expectInput(bytes: number): void {
  loaded += bytes;
  // Rows outlive the young generation, which otherwise copies them at each of its small doublings.
  if (loaded > LONG_INPUT_BYTES) setFlagsFromString("--semi-space-growth-factor=16");
  if (loaded > LARGE_INPUT_BYTES) setFlagsFromString("--heap-growing-percent=15");
}
