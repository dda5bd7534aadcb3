import { type Html, html } from "../../service/html.js";
import { MAX_INPUT_BYTES, MAX_MODEL_BYTES } from "../../service/input.js";
import { type Control, doorControls, type Option } from "../../service/orders/form-controls.js";
import { HAND_CHOICES } from "../../service/orders/hand-choices.js";
import { DIRECTION_WORDS, HANDLESS, OPERATION_WORDS } from "../../service/orders/operation-choices.js";
import type { ImportChoices } from "../../service/orders/schedule-codes.js";
import { optionsOf, selectField, textField } from "./fields.js";
import { type PageContext, staffPage } from "./layout.js";

const LEAF_SIZE_WORDS = [
  ["nominal", "Nominal: the opening"],
  ["net", "Net: the leaf itself"],
] as const;

const MODEL_SIZE_WORDS = [
  ["opening", "The opening inside the frame"],
  ["leaf", "The leaf itself"],
  ["unit", "The unit, with its frame"],
  ["rough", "The rough opening in the wall"],
] as const;

const MODEL_LIMIT = `${MAX_MODEL_BYTES / 2 ** 20} MB`;
const TOO_LARGE = `The file is over the limit of ${MAX_INPUT_BYTES / 2 ** 20} MB, or ${MODEL_LIMIT} for an IFC model. Export only the doors, or split the order.`;

const partOptions = (names: readonly string[]) =>
  names.map((name): Option => [name, name.replaceAll("-", " ").replace(/^./, (first) => first.toUpperCase())]);

const labelWithin = (outer: string, own: string) => (outer.toLowerCase().endsWith(own) ? outer : `${outer}: ${own}`);

/** Every field of a door that one value sets, or adds an item to. A mark is a single door's. */
function bulkFields({ catalog }: ImportChoices): Html {
  const within = (control: Control): Control[] =>
    control.type === "group" || control.type === "extra"
      ? control.fields.flatMap((each) =>
          within({ ...each, label: labelWithin(control.label, each.label.toLowerCase()) }),
        )
      : [control];
  const fields = doorControls(catalog)
    .filter(({ name }) => !["door/mark", "door/design", "door/inactive"].includes(name))
    .flatMap(within)
    .filter(({ type, part }) => part || !["list", "pairs", "series"].includes(type))
    .toSorted((a, b) => a.label.localeCompare(b.label))
    .map(({ name, type, label, hint, part, options }) => {
      const field = name.slice("door/".length);
      const adds = ["lines", "parts", "list"].includes(type);
      let values: Option[] =
        type === "select" && field !== "hardwareSet" ? options.map(([value, text]) => [value, text || value]) : [];
      if (part) values = [["", adds ? "Choose" : "The usual"], ...partOptions(catalog[part])];
      if (type === "checkbox")
        values = [
          ["true", "Yes"],
          ["", "Not stated"],
        ];
      return { field, label: field === "parts" ? "Fixed parts" : label, hint: adds ? "" : hint, adds, values };
    });
  const options = fields.map(
    ({ field, label, hint, adds, values }) =>
      html`<option value="${field}" data-hint="${hint}"${adds && html` data-adds`}${values.length > 0 && html` data-values="values-${field}"`}${field === "size" && html` selected`}>${label}</option>`,
  );
  return html`<span class="row"><select id="bulk-field" aria-label="Field to set">${options}</select><input id="bulk-value" aria-label="Value for the selected rows"><button type="button" id="bulk-set">Set</button></span>
${fields.map(({ field, values }) => values.length > 0 && html`<datalist id="values-${field}">${optionsOf(values)}</datalist>`)}`;
}

/** What each kind of code can be said to mean. */
function meanings({ catalog, codeKinds }: ImportChoices): Html[] {
  const group = (label: string, field: string, options: readonly Option[]) =>
    html`<optgroup label="${label}">${optionsOf(options.map(([value, text]) => [`${field}:${value}`, text]))}</optgroup>`;
  return codeKinds.map(
    ([, field, caption]) => html`<select data-caption="${caption}" data-field="${field}">
<option value="">${field === "hardware" ? "Add a part" : "Only a note"}</option>${group(
      field.replace(/^./, (first) => first.toUpperCase()),
      field,
      partOptions(catalog[field]),
    )}
${field === "style" && group("Operation", "operation", OPERATION_WORDS)}</select>`,
  );
}

/** The script fills in the table once a file is read. */
export function importPage(context: PageContext, choices: ImportChoices): Html {
  const hands = HAND_CHOICES.map(
    ({
      hand,
      hint,
    }) => html`<button type="button" data-set="hand" value="${hand}"><img src="/desk/hands/${hand}" alt="" width="44" height="44">
<span>${hand}<small>${hint}</small></span></button>`,
  );
  const answers = [
    ...Object.entries(DIRECTION_WORDS).map(([name, words]) => [name, words.answers] as const),
    ["operation", OPERATION_WORDS] as const,
    ["leafSize", LEAF_SIZE_WORDS] as const,
    ["modelSize", MODEL_SIZE_WORDS] as const,
  ].map(([name, options]) => html`<datalist id="answers-${name}">${optionsOf(options)}</datalist>`);
  const more = Array.from({ length: 10 }, (_, i) => html`<option>${i + 3}</option>`);
  return staffPage(
    context,
    { title: "Import", section: "/import", style: "import", script: "import" },
    html`<div class="heading"><h1>Import</h1></div>
<label class="card drop" id="drop"><b>Drop a door schedule, model or data file here, or choose one</b>
  <span class="quiet">Excel (.xlsx, .xls), .ods, CSV, TSV, dBASE, JSON, a MAKE.LSP data file, or an IFC model of up to ${MODEL_LIMIT}, as it is. It stays a draft until you save.</span>
  <input id="file" type="file" data-most-bytes="${MAX_MODEL_BYTES}" data-too-large="${TOO_LARGE}"></label>
<div id="reading" class="progress" role="status" hidden></div>
<div id="unreadable" class="notice bad" role="alert" hidden></div>
<form id="answers" data-handless="${HANDLESS.join(" ")}" novalidate hidden>
  <section class="card" aria-labelledby="summary"><h2 id="summary" tabindex="-1"></h2>
    <div class="filters top">
      ${textField("/number", "Order number")}${textField("/customer/name", "Customer")}${textField("/customer/email", "Email")}${textField("/job", "Job")}
      ${selectField("/units", "Bare numbers are in", [
        ["in", "Inches"],
        ["mm", "Millimetres"],
      ])}
    </div>
    <fieldset id="readings" hidden><legend>The file does not say how its letters are saved. Choose the one that reads rightly.</legend>
      <div class="buttons"></div></fieldset>
    <div id="general"></div>
    <fieldset id="columns" hidden><legend>Unused columns. Tick one to print it on each door's sheet, which the customer sees.</legend>
      <div class="buttons"></div></fieldset>
    <div id="warnings" class="notice warn small" hidden></div>
  </section>
  <section id="groups" class="card once" aria-labelledby="groups-title" hidden><h2 id="groups-title">Values to settle</h2>
    <p class="quiet">One answer goes to every door that has the value.</p><ul></ul></section>
  <details id="codes" class="card once" open hidden><summary>Door types, frames and hardware sets</summary>
    <p class="quiet">The file names these and does not say what they are. Until you do, each is only a note, and the sheet shows the usual style and frame, with no hardware but hinges.</p><ul></ul></details>
  <div id="remembering" class="card once" hidden><label class="choice"><input type="checkbox" id="remember" aria-describedby="remember-note">Remember these codes for later schedules</label>
    <p id="remember-note" class="quiet small">Once this order is saved, they apply to every customer's schedules without asking. Leave this off for codes of this job alone.</p></div>
  <div class="card bulk" role="group" aria-labelledby="selected">
    <p><b id="selected" role="status" tabindex="-1"></b> <span class="quiet small">The hand is seen standing outside, on the key side. Shift-click selects a run of rows.</span></p>
    <div class="buttons">${hands}
      <button type="button" data-set="leaves" value="1">Single</button><button type="button" data-set="leaves" value="2">Pair</button>
      ${bulkFields(choices)}
    </div>
    <div id="proposal" class="notice warn" hidden><p id="proposed"></p><button type="button" id="apply" class="primary" aria-describedby="proposed">Apply</button><button type="button" id="cancel">Cancel</button></div>
    <div role="status"><div id="done" class="notice good" hidden><p></p><button type="button" id="undo">Undo</button></div></div>
  </div>
  <table class="list doors"><thead><tr>
    <th scope="col"><label class="choice"><input type="checkbox" id="select-all">Mark</label></th>
    ${["Size", "Leaves", "Hand", "Questions and details"].map((name) => html`<th scope="col">${name}</th>`)}
  </tr></thead><tbody id="rows"></tbody></table>
  <div class="save"><div id="refusal" class="fault" role="alert"></div><div id="saving" class="progress" role="status" hidden></div>
    <div class="buttons"><button class="primary">Save the order</button><span id="left" class="quiet" role="status"></span></div>
  </div>
</form>
<template id="row"><tr>
  <th scope="row"><label class="choice"><input type="checkbox" data-select><span></span></label></th>
  <td class="wide"><input data-field="size" placeholder="Size" autocomplete="off"></td>
  <td><select data-field="leaves"><option value="">Leaves?</option><option value="1">Single</option><option value="2">Pair</option>${more}</select></td>
  <td><select data-field="hand"><option value="">Hand?</option>${HAND_CHOICES.map(({ hand, hint }) => html`<option data-hint="${hint.toLowerCase()}">${hand}</option>`)}<option value="none">No hand</option></select></td>
  <td class="wide small"><div data-questions></div><div class="quiet" data-summary></div></td>
</tr></template><template id="meanings">${meanings(choices)}</template>${answers}`,
  );
}
