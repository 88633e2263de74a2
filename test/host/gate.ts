/** A condition that can be waited for. */
export class Gate {
  private waiting: (() => void)[] = [];

  constructor(private opened: boolean) {}

  get isOpen(): boolean {
    return this.opened;
  }

  set isOpen(open: boolean) {
    this.opened = open;
    if (open) this.waiting.splice(0).forEach((resume) => resume());
  }

  async whenOpen(): Promise<void> {
    if (!this.opened) await new Promise<void>((resume) => this.waiting.push(resume));
  }
}
