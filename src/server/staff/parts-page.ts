import { may } from "../../service/access/access.js";
import { type Html, html } from "../../service/html.js";
import type { PartRecord } from "../../service/parts/parts.js";
import { partPicturePath } from "./door-form.js";
import { type PageContext, staffPage } from "./layout.js";

const SECTIONS: Record<PartRecord["kind"], string> = {
  style: "Styles",
  hardware: "Hardware",
  frame: "Frames",
  casing: "Casings",
  section: "Jamb sections",
  fixed: "Fixed parts",
  plan: "Parts of the plan",
};

export function partsPage(context: PageContext, parts: readonly PartRecord[]): Html {
  const admin = may(context.caller, "administer");
  const sections = Object.entries(SECTIONS).map(
    ([
      kind,
      heading,
    ]) => html`<section aria-labelledby="${kind}-parts"><h2 id="${kind}-parts" class="over">${heading}</h2>
<ul class="gallery">${parts.filter((part) => part.kind === kind).map((part) => card(part, admin))}</ul></section>`,
  );
  return staffPage(
    context,
    { title: "Parts", section: "/parts", script: "parts" },
    html`<div class="heading"><div><h1>Parts</h1><p class="quiet">Every drawing is made from these CAD files.</p></div></div>
${admin && upload()}${sections}`,
  );
}

function card({ name, description, source, price, format }: PartRecord, admin: boolean): Html {
  return html`<li class="card"><img src="${partPicturePath(name)}" alt="" width="120" height="120" loading="lazy">
<b>${description}</b><a class="small" href="/desk/parts/${encodeURIComponent(name)}" aria-label="Download the ${format.toUpperCase()} of ${description}">Download the ${format.toUpperCase()}</a>
${admin && html`<span class="quiet small">Name: ${name}</span>`}
${price !== undefined && html`<span class="quiet small">Price ${price}</span>`}${source !== "shipped" && html`<span class="badge info">${source === "shop" ? "Your folder" : source === "uploaded" ? "Uploaded" : "In Settings"}</span>`}
${admin && source === "uploaded" && withdrawal(name, description)}</li>`;
}

function withdrawal(name: string, description: string): Html {
  return html`<details><summary aria-label="Withdraw ${description}">Withdraw</summary><form data-withdraw="${name}">
<p class="small">Issued drawings keep it. Download it first if you may want it back.</p>
<div class="buttons"><button>Yes, withdraw it</button></div></form></details>`;
}

function upload(): Html {
  return html`<details class="card"><summary>Upload a part</summary><form id="upload">
  <p class="quiet small">A part of the same name is replaced, from the next drawing on. Draw a style, frame or hardware item full size on a 3'-0" x 7'-0" door: download one below to start from.</p>
  <div class="filters">
    <div><label for="file">DWG or DXF file</label><input id="file" name="file" type="file" accept=".dxf,.dwg" required></div>
    <div><label for="name">Name</label><input id="name" name="name" required autocomplete="off"></div>
    <div><label for="kind">Kind</label><select id="kind" name="kind"><option value="">As before, or fixed</option><option value="hardware">Hardware</option><option value="style">Style</option><option value="frame">Frame</option><option value="fixed">Fixed</option></select></div>
    <div><label for="description">Description</label><input id="description" name="description" maxlength="120" autocomplete="off"></div>
    <div><label for="units">Drawn in</label><select id="units" name="units"><option value="in">Inches</option><option value="mm">Millimetres</option><option value="cm">Centimetres</option><option value="m">Metres</option><option value="ft">Feet</option></select></div>
  </div>
  <label for="entry">More of its manifest entry <span class="quiet">as JSON, if it needs any</span></label>
  <input id="entry" name="entry" placeholder="${'{"height": 42, "face": "outside", "price": 18.5}'}" autocomplete="off">
  <div class="buttons"><button class="primary">Check and upload</button></div>
</form></details>`;
}
