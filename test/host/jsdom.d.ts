/** The little of jsdom that the host uses; the package ships no types. */
declare module "jsdom" {
  export type DOMWindow = Window & typeof globalThis;

  export class ResourceLoader {
    fetch(url: string): Promise<Buffer> | null;
  }

  export class JSDOM {
    constructor(
      html: string,
      options: {
        url: string;
        runScripts: "dangerously";
        resources: ResourceLoader;
        beforeParse: (window: DOMWindow) => void;
      },
    );
    readonly window: DOMWindow;
  }
}
