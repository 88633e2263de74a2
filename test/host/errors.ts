/** An error that Excel may answer with, and that a correct add-in may have to handle. */
export class HostError extends Error {
  readonly code: string;

  constructor(code: string, message: string = code) {
    super(message);
    this.code = code;
  }
}

/** A mistake in the add-in. It is recorded as well as thrown, so a `catch` cannot hide it. */
export class Violation extends HostError {
  constructor(message: string, code = "InvalidArgument") {
    super(code, message);
  }
}
