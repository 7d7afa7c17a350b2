declare module "saxen" {
  /** The part of saxen's API that we use. Texts and attribute values arrive undecoded. */
  export class Parser {
    on(
      event: "openTag",
      listener: (name: string, attributes: () => Record<string, string>) => void,
    ): this;
    on(event: "closeTag" | "text" | "cdata", listener: (text: string) => void): this;
    on(event: "error" | "warn", listener: (error: Error) => void): this;
    write(xml: string): this;
    end(): void;
  }
}
