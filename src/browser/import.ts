import { call, type Fault, orderPage } from "./api.js";
import { all, element, one, withProgress } from "./dom.js";
import { discard, keep, kept } from "./drafts/keeping.js";
import { listenForBulk, showBulk } from "./importing/bulk.js";
import { codesIn, codesToRemember, rememberCodes, showCodes } from "./importing/codes.js";
import { sendFile } from "./importing/send-file.js";
import { showOpen, showTable, showValues } from "./question-table.js";
import {
  answer,
  asksUnits,
  controlName,
  type Import,
  namesAnsweredBy,
  orderToSave,
  pointerOnPage,
} from "./questions.js";
import { leaveFor } from "./staff.js";

const form = one<HTMLFormElement>("#answers");
const chooser = one<HTMLInputElement>("#file");
let state = kept<Import>();
let file: File | undefined;
/** The reading under way. An earlier one that ends later is dropped. */
let latest: Promise<unknown> | undefined;

const paragraphs = (faults: readonly Fault[]) =>
  faults.map(({ detail, row, line }) =>
    element("p", {}, `${row ? `Row ${row}: ` : line ? `Line ${line}: ` : ""}${detail}`),
  );

/** With `earlier`, reads the same file again, in the units and with the details chosen, and keeps the answers. */
async function read(chosen: File | undefined, earlier?: Import): Promise<void> {
  if (!chosen) return;
  const query = new URLSearchParams(earlier?.details?.map((heading) => ["detail", heading]));
  if (earlier?.answers["/units"]) query.set("units", earlier.answers["/units"]);
  if (earlier?.encoding) query.set("encoding", earlier.encoding);
  const reading = sendFile<Import>(`/desk/imports?${query}`, chosen);
  latest = reading;
  const reply = await reading;
  if (latest !== reading) return;
  latest = undefined;
  one("#unreadable").hidden = reply.ok;
  if (!reply.ok) return one("#unreadable").replaceChildren(element("b", {}, chosen.name), ...paragraphs(reply.faults));
  file = chosen;
  state = { ...reply.body, fileName: chosen.name, answers: {} };
  if (earlier)
    Object.assign(state, {
      unusedColumns: earlier.details ? earlier.unusedColumns : state.unusedColumns,
      details: earlier.details,
      remember: earlier.remember,
      encoding: earlier.encoding,
    });
  state.order.doors ??= [];
  state.codes = earlier?.codes ?? codesIn(state);
  for (const [name, value] of Object.entries(earlier?.answers ?? {})) answer(state, name, value);
  show(state);
  if (earlier && !earlier.details) showColumns(state);
  if (earlier) return;
  showColumns(state);
  showReadings(state);
  one("#summary").focus();
}

function show(shown: Import): void {
  const { length } = shown.order.doors;
  form.hidden = false;
  one("#summary").textContent = `${length} door ${length === 1 ? "line" : "lines"} in ${shown.fileName}`;
  // The codes and the readings have lists of their own.
  const warnings = shown.warnings.filter(({ code }) => code !== "code-not-drawn" && code !== "encoding-assumed");
  one("#warnings").replaceChildren(...paragraphs(warnings));
  one("#warnings").hidden = warnings.length === 0;
  // After a reload the file itself is gone, and its lengths have already been read.
  one<HTMLSelectElement>('[name="/units"]').disabled = !file && !asksUnits(shown);
  showTable(form, shown);
  showCodes(shown, changedMany);
  changed(shown);
}

function showColumns({ unusedColumns = [], details = [] }: Import): void {
  const ticks = unusedColumns.map((value) => {
    const box = element("input", { type: "checkbox", value, checked: details.includes(value), disabled: !file });
    return element("label", { className: "choice" }, box, value);
  });
  one("#columns div").replaceChildren(...ticks);
  one("#columns").hidden = ticks.length === 0;
}

function showReadings({ readings = [], encoding, questions }: Import): void {
  const taken = encoding ?? (questions.some(({ pointer }) => pointer === "/encoding") ? "" : readings[0]?.encoding);
  const choices = readings.map(({ encoding: value, name, text }) => {
    const radio = element("input", {
      type: "radio",
      name: "/encoding",
      value,
      checked: value === taken,
      disabled: !file,
    });
    return element(
      "label",
      { className: "choice" },
      radio,
      element("span", {}, element("bdi", {}, text), element("small", { className: "quiet reading" }, name)),
    );
  });
  one("#readings div").replaceChildren(...choices);
  if (!file && !taken) one("#readings div").append("Choose the file again first.");
  one("#readings").hidden = choices.length === 0;
}

function changed(shown: Import): void {
  keep(shown);
  showOpen(form, shown);
  showBulk(shown);
  one("#remembering").hidden = Object.keys(codesToRemember(shown)).length === 0;
  one<HTMLInputElement>("#remember").checked = shown.remember ?? false;
}

function changedMany(shown: Import): void {
  showValues(form, shown);
  changed(shown);
}

async function save(shown: Import): Promise<void> {
  const unanswered = shown.refused ? undefined : showOpen(form, shown);
  one("#refusal").textContent = unanswered ? "Answer the marked questions first." : "";
  if (unanswered) return unanswered.focus();
  const order = orderToSave(shown);
  const saving = call<{ order: { number: string } }>("POST", "/desk/orders", order);
  const reply = await withProgress(one("#saving"), `Drawing ${shown.order.doors.length} door lines`, saving);
  if (reply.ok) {
    await discard();
    const trouble = await rememberCodes(shown);
    return leaveFor(
      orderPage(reply.body.order.number),
      `${shown.fileName} is imported. ${trouble ?? ""}`.trim(),
      trouble ? "warn" : "good",
    );
  }
  if (reply.status !== 422 && reply.status !== 409) return one("#refusal").replaceChildren(...paragraphs(reply.faults));
  const taken = [{ pointer: "/number", detail: "Another order has this number. Give this one its own." }];
  shown.refused = true;
  shown.earlierQuestions ??= shown.questions;
  // Its lines would be those of the JSON that was sent, not of the file.
  shown.questions =
    reply.status === 409
      ? taken
      : reply.faults.map(({ row, line, ...question }) => ({
          ...question,
          pointer: pointerOnPage(shown, question.pointer),
        }));
  for (const name of shown.questions.map(controlName))
    for (const each of [name, `all${name}`]) delete shown.answers[each];
  show(shown);
  one("#refusal").textContent = "Nothing was saved. Correct the marked fields.";
  showOpen(form, shown)?.focus();
}

chooser.addEventListener("change", async () => {
  await read(chooser.files?.[0]);
  // So that the same file, once corrected, can be chosen again.
  chooser.value = "";
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  void read(event.dataTransfer?.files[0]);
});

form.addEventListener("input", ({ target }) => {
  if (!state) return;
  const { id, name, value, checked, dataset } = target as HTMLInputElement;
  if (name === "/encoding") {
    state.encoding = value;
    // A code's own letters change with the reading.
    if (state.codes?.every(({ meanings }) => meanings.length === 0)) delete state.codes;
    return void read(file, state);
  }
  const isColumn = one("#columns").contains(target as Node);
  const asked = dataset.skips ?? name;
  if (id === "remember") state.remember = checked;
  else if (!asked && !isColumn) return;
  for (const each of asked ? namesAnsweredBy(state, asked) : []) {
    if (dataset.skips === undefined) answer(state, each, value);
    else if (checked) answer(state, each, "");
    else delete state.answers[each];
  }
  if (asked.startsWith("all/") || asked.endsWith("/operation")) showValues(form, state);
  if (isColumn) state.details = all<HTMLInputElement>("#columns :checked").map((box) => box.value);
  if (isColumn || name === "/units") void read(file, state);
  changed(state);
});

listenForBulk(form, () => state, changedMany);

form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target instanceof HTMLInputElement) event.preventDefault();
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (!state || form.ariaBusy === "true") return;
  form.ariaBusy = "true";
  // A column that was just ticked or unticked has to be in the order first.
  while (latest) await new Promise((resolve) => setTimeout(resolve, 50));
  await save(state);
  form.ariaBusy = null;
});

if (state) {
  showColumns(state);
  showReadings(state);
  show(state);
}
