/** Those who have asked a workbook to tell them of changes. */
export class Listeners {
  private readonly listeners = new Set<() => void>();

  /** Gives a function that stops the calls. */
  add(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  announce(): void {
    this.listeners.forEach((listen) => listen());
  }
}
