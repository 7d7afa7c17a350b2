/** Little enough to compress without the page noticing. */
const BATCH_BYTES = 128 * 1024;

interface Batch {
  /** Overwritten by the next batch. */
  readonly bytes: Uint8Array;
  /** How many texts are done. */
  readonly texts: number;
  readonly isLast: boolean;
}

/**
 * Encodes each text as it comes, unless it is UTF-8 already: four times faster than joining them
 * first, and never all in memory.
 */
export function* utf8Batches(texts: Iterable<string | Uint8Array>): Generator<Batch> {
  const encoder = new TextEncoder();
  const buffer = new Uint8Array(BATCH_BYTES);
  let length = 0;
  let done = 0;
  /** As much as fits; tells how much that was. */
  const add = (text: string | Uint8Array): number => {
    if (typeof text === "string") {
      const { read, written } = encoder.encodeInto(text, buffer.subarray(length));
      length += written;
      return read;
    }
    const read = Math.min(text.length, BATCH_BYTES - length);
    buffer.set(read < text.length ? text.subarray(0, read) : text, length);
    length += read;
    return read;
  };
  for (let text of texts) {
    for (let read = add(text); read < text.length; read = add(text)) {
      yield { bytes: buffer.subarray(0, length), texts: done, isLast: false };
      length = 0;
      text = text.slice(read);
    }
    done++;
  }
  yield { bytes: buffer.subarray(0, length), texts: done, isLast: true };
}
