// What the editor says beside each field: how it was read, what is doubtful, and what is wrong.
import type { Fault } from "./api.js";
import { all, element, reveal } from "./dom.js";
import { setPointer } from "./order-input.js";

export interface Remark {
  /** A control's name, or a name within one, such as `door/notes/2`. */
  readonly name: string;
  readonly text: string;
  readonly kind: "understood" | "warning" | "fault";
}

const UNNAMED_ITEM = "Say what this item is.";

/** The question itself, if this fault asks for a direction that was left out. */
export function directionQuestion({ pointer, detail }: Fault): string | undefined {
  if (!/\/(opens|slides|mounted|arrangement|side)$/.test(pointer)) return undefined;
  return /^(?:Standing outside|Is the track|In [OX]+,)[^?]*\?/.exec(detail)?.[0];
}

/** The API says how to write these in JSON. Beside a form's own control, that would only confuse. */
export function plainWords({ pointer, detail }: Fault): string {
  if (pointer === "/customer") return "Give the customer's name.";
  if (pointer.endsWith("/hardwareSet")) return "This set is empty or was removed. Give it an item, or choose another.";
  if (detail.startsWith("Name the part")) return UNNAMED_ITEM;
  if (detail.startsWith('"height" and "at"')) return "Give a height or these distances, not both.";
  if (detail.startsWith("The model does not say which side")) return "Standing outside, which way does it open?";
  return pointer.endsWith("/hand") && detail.startsWith("The hand is missing")
    ? "Which hand?"
    : (directionQuestion({ pointer, detail }) ?? detail);
}

/** For a fault of an order in which the door on show is at `line`. Another door's or set's has no name. */
export function nameOf({ pointer }: Fault, line: number, set = ""): string | undefined {
  if (pointer.startsWith("/hardwareSets/")) {
    const own = setPointer(set);
    return `${pointer}/`.startsWith(`${own}/`) ? `set${pointer.slice(own.length)}` : undefined;
  }
  const [, index, rest] = /^\/doors\/(\d+)(.*)$/.exec(pointer) ?? [];
  if (index === undefined) return pointer === "/customer" ? "/customer/name" : pointer;
  return Number(index) === line ? `door${rest}`.replace(/^door\/(width|height)$/, "door/size") : undefined;
}

/** Each goes to its own field, or else to the nearest that holds it. Gives the first control at fault. */
export function showRemarks(form: HTMLFormElement, remarks: readonly Remark[]): HTMLElement | undefined {
  const places = new Map(all("[data-says]", form).map((place) => [place.dataset.says, place]));
  const said = new Map<string, Remark[]>([...places.keys()].map((name) => [name ?? "", []]));
  for (const remark of remarks) {
    let { name } = remark;
    // A warning about a hardware item belongs under its row, where it is seen without opening it.
    if (remark.kind === "warning") name = name.replace(/^((?:door\/hardware|set)\/\d+)\/.*/, "$1");
    if (remark.text === UNNAMED_ITEM) name = name.replace(/part$/, "description");
    while (!said.has(name) || places.get(name)?.closest("[hidden]"))
      name = name.slice(0, Math.max(0, name.lastIndexOf("/")));
    said.get(name)?.push(remark);
  }
  let first: HTMLElement | undefined;
  for (const [name, place] of places) {
    const own = said.get(name ?? "") ?? [];
    const wrong = own.some(({ kind }) => kind === "fault");
    const shown = own.filter(({ kind }) => !wrong || kind !== "understood");
    const lines = shown.map(({ kind, text }) => element("p", { className: kind }, text));
    // Left alone if nothing changed, so that a screen reader does not repeat it.
    if (lines.map(({ outerHTML }) => outerHTML).join("") !== place.innerHTML) place.replaceChildren(...lines);
    const usable = (selector: string) => all(selector, form).filter((control) => !control.closest("[hidden]"));
    const controls = usable(`[name="${name}"]`);
    for (const control of controls) control.ariaInvalid = wrong && controls.length === 1 ? "true" : null;
    if (shown.some(({ kind }) => kind !== "understood")) reveal(place);
    if (wrong)
      first ??=
        controls.find((each) => each.checkVisibility()) ??
        (name ? usable(`[name^="${name}/"], [data-at="${name}"]`)[0] : undefined);
  }
  return first;
}
