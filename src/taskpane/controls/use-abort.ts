import { useEffect, useState } from "react";

export interface Aborter {
  /** Ends the work before it, and gives the signal for the next. */
  begin: () => AbortSignal;
  abort: () => void;
}

/** For one piece of work at a time, which ends with its component. The functions never change. */
export function useAbort(): Aborter {
  const [aborter] = useState((): Aborter => {
    let current: AbortController | undefined;
    return {
      begin() {
        current?.abort();
        return (current = new AbortController()).signal;
      },
      abort: () => current?.abort(),
    };
  });
  useEffect(() => aborter.abort, [aborter]);
  return aborter;
}
