import { all, element, one } from "./dom.js";
import { doorsText } from "./importing/changes.js";
import { type Fields, markOf, sizeText, valueAt } from "./order-input.js";
import {
  asksModelOperation,
  asksUnits,
  controlName,
  groupsOf,
  handsLeft,
  type Import,
  isField,
  isRequired,
  LEFT_OUT,
  lineOf,
  losesHand,
  openQuestions,
  type Question,
  takesHand,
} from "./questions.js";
import { plainWords } from "./remarks.js";

type Control = HTMLInputElement | HTMLSelectElement;

const SIZE_WORDS: Record<string, string> = { leaf: "Net leaf size", unit: "Unit size", rough: "Rough opening" };

/** A row for each door, and each question beside the control that answers it. */
export function showTable(form: HTMLFormElement, state: Import): void {
  const { order, questions } = state;
  const template = one("tr", one<HTMLTemplateElement>("#row").content);
  const rows = order.doors.map((door, line) => {
    const row = template.cloneNode(true) as HTMLElement;
    const mark = markOf(door, line);
    one("th span", row).textContent = Number(door.quantity ?? 1) > 1 ? `${mark} × ${door.quantity}` : mark;
    for (const control of all<Control>("[data-field]", row)) {
      const field = control.dataset.field ?? "";
      control.name = `/doors/${line}/${field}`;
      control.ariaLabel = `${field.replace(/^./, (first) => first.toUpperCase())} of door ${mark}`;
    }
    const measured = SIZE_WORDS[String(door.sizeIs)];
    if (measured) one("td", row).append(element("small", { className: "quiet" }, measured));
    return row;
  });
  one("#rows").replaceChildren(...rows);
  for (const place of all("#general, [data-says]", form)) place.replaceChildren();

  const named = new Set(all<Control>("[name]", form).map(({ name }) => name));
  const groups = groupsOf(state);
  const grouped = new Set([...groups.values()].flat());
  const items = [...groups].flatMap(([name, group]) => (group[0] ? [groupItem(state, name, group[0], group)] : []));
  one("#groups ul").replaceChildren(...items);
  one("#groups").hidden = items.length === 0;
  for (const question of questions.filter((each) => !grouped.has(each) && each.pointer !== "/encoding")) {
    const name = controlName(question);
    const row = rows[lineOf(name)];
    const place = row
      ? one("[data-questions]", row)
      : (form.querySelector(`[data-says="${CSS.escape(name)}"]`) ?? one("#general"));
    const asked = element("div", {}, element("p", {}, wording(question)));
    asked.dataset.asks = name;
    if (!named.has(name)) asked.append(ownControl(question, name, state));
    named.add(name);
    place.append(asked);
  }
  showValues(form, state);
}

function groupItem(state: Import, name: string, first: Question, group: readonly Question[]): HTMLElement {
  const lines = [...new Set(group.map(({ pointer }) => lineOf(pointer)))];
  const words = element("p", {}, wording({ ...first, row: undefined, line: undefined }));
  const doors = element("small", { className: "quiet" }, doorsText(state, lines));
  const item = element("li", {}, element("div", {}, words, doors), ownControl(first, name, state));
  item.dataset.asks = name;
  if (first.given) one("[name]", item).ariaLabel += ` ${first.given}`;
  return item;
}

function wording(question: Question): string {
  const { detail, row, line } = question;
  // Its last sentence is for programs.
  if (/^\/(leaf|model)Size$/.test(question.pointer)) return detail.replace(/(?<=\?) .*/, "");
  const words = plainWords(question);
  if (words !== detail) return words;
  const place = row ? `Row ${row}: ` : line ? `Line ${line}: ` : "";
  return place + detail.replace(/ Map it under \S+ in the shop settings\./, "");
}

/** For a field that has no column. Nothing is left out until someone says so. */
function ownControl(question: Question, name: string, { answers }: Import): HTMLElement {
  const { choices, given } = question;
  const skip = element("input", { type: "checkbox", checked: answers[name] === "" });
  skip.dataset.skips = name;
  const label = element("label", { className: "choice" }, skip, isField(name) ? "Leave it out" : "I have checked this");
  if (!isField(name)) return label;
  const ariaLabel = `Answer for ${name.split("/").findLast((step) => /\D/.test(step))}`;
  const list = document.getElementById(`answers-${/^(?:all)?(?:\/doors\/\d+)?\/(\w+)$/.exec(name)?.[1]}`);
  const options = list
    ? all("option", list).map((option) => option.cloneNode(true))
    : choices?.map((choice) => element("option", {}, `${choice}`));
  if (asksModelOperation(question)) options?.push(new Option("Leave this door out of the order", LEFT_OUT));
  // An arrangement may be any, so its usual ones are only suggested.
  const isOpenEnded = name.endsWith("/arrangement");
  const control =
    options && !isOpenEnded
      ? element("select", { name, ariaLabel }, element("option"), ...options)
      : element("input", { name, ariaLabel, placeholder: given ?? "" });
  if (list && isOpenEnded) control.setAttribute("list", list.id);
  return element("div", { className: "row" }, control, isRequired(question) ? "" : label);
}

export function showValues(form: HTMLFormElement, state: Import): void {
  const { order } = state;
  for (const [line, place] of all("[data-summary]", form).entries())
    place.textContent = summaryOf(order.doors[line] ?? {});
  for (const [line, hand] of all('#rows [data-field="hand"]', form).entries()) showHands(hand, handsLeft(state, line));
  const usualUnits = asksUnits(state) ? "" : "in";
  for (const control of all<Control>("[name]:not([type=radio])", form)) {
    const door = control.dataset.field === "size" ? order.doors[Number(control.name.split("/")[2])] : undefined;
    const value = door
      ? sizeText(door)
      : control.name.startsWith("all/")
        ? (state.answers[control.name] ?? "")
        : (valueAt(order, control.name) ?? (control.name === "/units" ? usualUnits : ""));
    control.value = typeof value === "object" ? "" : String(value);
  }
}

/** Of two hands, each is offered in words. */
function showHands(select: HTMLElement, left?: readonly unknown[]): void {
  if (select.dataset.left === left?.join()) return;
  const usual = all<HTMLOptionElement>('[data-field="hand"] option', one<HTMLTemplateElement>("#row").content);
  const options = usual
    .filter(({ value }) => !left || !value || left.includes(value))
    .map(({ value, text, dataset }) => new Option(left && value ? `${value}: ${dataset.hint}` : text, value));
  select.replaceChildren(...options);
  if (left) select.dataset.left = left.join();
  else delete select.dataset.left;
}

/** What has no column, so that a bulk change or a code's meaning can be seen in the row. */
function summaryOf(door: Fields): string {
  const { operation, style, frame, material, finish, fireRating, hardwareSet, hardware } = door;
  const parts = Array.isArray(hardware) ? hardware.map((item) => item?.part ?? item) : [];
  const rating = /^\d+$/.test(String(fireRating)) ? `${fireRating} min` : fireRating;
  return [
    (door.details as Fields | undefined)?.Storey,
    operation,
    style,
    frame && `${frame} frame`,
    material,
    finish,
    rating,
    hardwareSet && `set ${hardwareSet}`,
    ...parts,
  ]
    .filter((words) => words && typeof words === "string")
    .join(" · ");
}

/** Marks what is unanswered, and gives its first control. */
export function showOpen(form: HTMLFormElement, state: Import): HTMLElement | undefined {
  const open = new Set(openQuestions(state).map(controlName));
  const left = new Set(open);
  for (const [name, group] of groupsOf(state)) {
    const waiting = group.filter((question) => left.delete(controlName(question)));
    if (waiting.length > 0) for (const names of [open, left]) names.add(name);
  }
  for (const asked of all("[data-asks]", form))
    asked.className = open.has(asked.dataset.asks ?? "") ? "open" : "answered";
  const questioned = new Set(state.questions.map(controlName));
  for (const [line, hand] of all<Control>('[data-field="hand"]', form).entries())
    hand.hidden = losesHand(state, line) || (!takesHand(state, line) && !hand.value && !questioned.has(hand.name));
  const controls = all<Control>("[name], [data-skips]", form).filter((control) => {
    const unanswered = open.has(control.dataset.skips ?? control.name);
    control.ariaInvalid = unanswered && !control.dataset.skips ? "true" : null;
    return unanswered;
  });
  one("#left").textContent =
    left.size === 0 ? "Every question is answered." : `${left.size} ${left.size === 1 ? "question" : "questions"} left`;
  return controls[0];
}
