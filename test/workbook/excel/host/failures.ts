/** What Excel would answer with an error code. */
export class ApiError extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}

/** The host does not know what Excel does here, so the test must not pass. */
export class Unmodelled extends ApiError {
  constructor(what: string) {
    super("NotModelled", what);
  }
}
