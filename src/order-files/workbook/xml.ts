import { SaxesParser } from "saxes";
import { MB, type Usage } from "./limits.js";

const STEP_BYTES = 65_536;
const DEEPEST = 100;
/** No tag or text of a workbook comes near this, and the parser holds each whole. */
const MOST_STEPS_IN_ONE_TAG = 16;

/** An attribute by its name without the prefix, which differs between writers. */
export type Attributes = (name: string) => string | undefined;

export interface XmlHandlers {
  open(name: string, attributes: Attributes, parent?: string): void;
  text?(text: string, parent?: string): void;
  close?(name: string): void;
  /** Elements that are passed over, with all that they hold. */
  readonly skip?: readonly string[];
  /** The bytes end before the document does. */
  readonly isStart?: boolean;
}

/** Streams the XML, so that a handler can stop it by throwing. */
export function readXml(bytes: Buffer, usage: Usage, handlers: XmlHandlers): void {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const path: string[] = [];
  let [skipped, stepsInTag] = [0, 0];
  parser.on("opentag", ({ name: written, attributes }) => {
    usage.add("records");
    stepsInTag = 0;
    const name = withoutPrefix(written);
    const parent = path.at(-1);
    if (path.push(name) > DEEPEST) throw new RangeError("The XML is nested too deep");
    if (skipped > 0 || handlers.skip?.includes(name)) skipped++;
    else handlers.open(name, attributesOf(attributes), parent);
  });
  parser.on("closetag", () => {
    const name = path.pop() ?? "";
    if (skipped > 0) skipped--;
    else handlers.close?.(name);
  });
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (text) => skipped > 0 || handlers.text?.(text, path.at(-1)));
  }
  const decoder = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8");
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    const step = bytes.subarray(at, at + STEP_BYTES);
    usage.add("MB of XML", step.length / MB);
    if (++stepsInTag > MOST_STEPS_IN_ONE_TAG) throw new RangeError("A tag has no end");
    parser.write(decoder.decode(step, { stream: true }));
  }
  if (!handlers.isStart) parser.close();
}

export function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

function attributesOf(written: Record<string, string>): Attributes {
  const attributes = new Map<string, string | undefined>();
  for (const name in written) attributes.set(withoutPrefix(name), written[name]);
  return (name) => attributes.get(name);
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
