// Selecting rows, and one change to all of them: shown first, then made, and open to undo.
import { all, element, one } from "../dom.js";
import { sizeText, valueAt } from "../order-input.js";
import { handsLeft, type Import, takesHand } from "../questions.js";
import { change, doorCount, doorsText, endOf, hasPart, takeBack } from "./changes.js";

const MOST_UNDOS = 10;

interface Proposal {
  readonly field: string;
  readonly value: string;
  /** The value is one more item of a list. */
  readonly adds?: boolean;
  readonly words: string;
}

let proposal: Proposal | undefined;
let lastTicked = 0;

const boxes = () => all<HTMLInputElement>("[data-select]");
const selected = () => boxes().flatMap(({ checked }, line) => (checked ? [line] : []));
const fieldChoice = () => one<HTMLOptionElement>("#bulk-field :checked");

function touched(state: Import, { field, value, adds }: Proposal): number[] {
  const suitsHand = (line: number) =>
    takesHand(state, line) && (!value || handsLeft(state, line)?.includes(value) !== false);
  return selected().filter((line) =>
    adds ? !hasPart(state, line, field, value) : field !== "hand" || suitsHand(line),
  );
}

function preview(state: Import, shown: Proposal): string {
  const { field, value, adds, words } = shown;
  const lines = touched(state, shown);
  const replaced = lines.filter((line) => {
    const door = state.order.doors[line] ?? {};
    const now = field === "size" ? sizeText(door) : String(valueAt(door, `/${field}`) ?? "");
    return !adds && now !== "" && now !== value;
  });
  const spared = selected().length - lines.length;
  const ruledOut = selected().some((line) => handsLeft(state, line)) ? ", or hinged the other way in the model" : "";
  return [
    lines.length > 0 && `${words} on ${doorsText(state, lines)}.`,
    replaced.length > 0 && `This replaces another value on ${doorCount(replaced)}.`,
    spared > 0 && `Not changed: ${spared} ${adds ? "with it already" : `with no hand to set${ruledOut}`}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function showBulk(state: Import): void {
  const { length } = selected();
  if (length === 0) proposal = undefined;
  one("#selected").textContent = length ? `Set for ${length} selected:` : "Select rows to set many at once.";
  Object.assign(one("#select-all"), {
    checked: length === boxes().length,
    indeterminate: length > 0 && length < boxes().length,
  });
  for (const button of all<HTMLButtonElement>("[data-set], #bulk-set")) button.disabled = length === 0;
  one("#proposal").hidden = !proposal;
  one("#proposal p").textContent = proposal ? preview(state, proposal) : "";
  one("#apply").hidden = !proposal || touched(state, proposal).length === 0;
  const last = state.undos?.at(-1);
  one("#done").hidden = !last || proposal !== undefined;
  one("#done p").textContent = last?.words ?? "";
}

/** The control for the value suits the field. */
function showValueControl(): void {
  const { values, hint = "" } = fieldChoice().dataset;
  const options = all("option", document.getElementById(values ?? "") ?? element("div"));
  const properties = { id: "bulk-value", ariaLabel: "Value for the selected rows" };
  one("#bulk-value").replaceWith(
    values
      ? element("select", properties, ...options.map((option) => option.cloneNode(true)))
      : element("input", { ...properties, placeholder: hint, autocomplete: "off" }),
  );
}

function typedProposal(): Proposal | undefined {
  const control = one<HTMLInputElement | HTMLSelectElement>("#bulk-value");
  const { value: field, text: label, dataset } = fieldChoice();
  const value = control.value.trim();
  const text = control instanceof HTMLSelectElement ? control.selectedOptions[0]?.text : value;
  const adds = dataset.adds !== undefined;
  if (value)
    return { field, value, adds, words: adds ? `${label}: add ${text}` : `Set ${label.toLowerCase()} to ${text}` };
  if (!adds && field !== "size") return { field, value, words: `Clear ${label.toLowerCase()}` };
  control.focus();
  return undefined;
}

function apply(state: Import, made: Proposal): void {
  const { field, value, adds, words } = made;
  const lines = touched(state, made);
  const changes = lines.map((line) =>
    change(state, adds ? endOf(state, line, field) : `/doors/${line}/${field}`, value),
  );
  state.undos = [...(state.undos ?? []), { words: `Done. ${words} on ${doorsText(state, lines)}.`, changes }].slice(
    -MOST_UNDOS,
  );
  // Rows that stayed ticked out of sight would take the next change too.
  for (const box of boxes()) box.checked = false;
}

export function listenForBulk(
  form: HTMLFormElement,
  current: () => Import | undefined,
  changed: (state: Import) => void,
): void {
  showValueControl();
  one("#bulk-field").addEventListener("change", showValueControl);
  form.addEventListener("click", ({ target, shiftKey }) => {
    const state = current();
    const control = (target as HTMLElement).closest<HTMLInputElement>(".bulk button, [data-select], #select-all");
    if (!state || !control) return;
    const { id, value, checked, dataset } = control;
    const ticked = boxes().indexOf(control);
    if (ticked >= 0) {
      const run = shiftKey ? boxes().slice(Math.min(ticked, lastTicked), Math.max(ticked, lastTicked) + 1) : [];
      for (const box of run) box.checked = checked;
      lastTicked = ticked;
    } else if (id === "select-all") for (const box of boxes()) box.checked = checked;
    else if (dataset.set) proposal = { field: dataset.set, value, words: `Set ${dataset.set} to ${value}` };
    else if (id === "bulk-set") proposal = typedProposal();
    else if (id === "apply" && proposal) apply(state, proposal);
    else if (id === "undo") takeBack(state, state.undos?.pop()?.changes ?? []);
    else proposal = undefined;
    if (id === "apply" || id === "undo") changed(state);
    else showBulk(state);
    if (control.type === "checkbox") return;
    if (proposal) one(one("#apply").hidden ? "#cancel" : "#apply").focus();
    else if (!control.checkVisibility()) one("#selected").focus({ preventScroll: true });
  });
}
