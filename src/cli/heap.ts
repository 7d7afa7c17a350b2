import { setFlagsFromString } from "node:v8";

const LARGE_INPUT_BYTES = 40 * 1024 * 1024;

let loaded = 0;

/**
 * V8 lets a heap grow to several times what it holds before collecting it, which takes millions of
 * rows past a gigabyte. Collecting sooner costs time, so it starts only once the input is large.
 */
export function expectInput(bytes: number): void {
  loaded += bytes;
  if (loaded > LARGE_INPUT_BYTES) setFlagsFromString("--heap-growing-percent=15");
}
