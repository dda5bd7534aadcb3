import { expect, test } from "vitest";
import { databaseIn } from "../../fixtures/database.js";
import { orderOf } from "../../fixtures/draw.js";
import { eventually, startMailServer } from "../../fixtures/peers.js";
import { startServer } from "../../fixtures/server.js";

const ORDER = "/v1/orders/SO-1042";
const APPROVE = { decision: "approve", name: "The buyer" };
/** As the page's own form posts it. */
const CHANGE = { decision: "request-changes", name: "The buyer", comment: "Wrong hand", "keep-approved": "yes" };

const job = (count, changed = {}) => {
  const door = (mark) => ({ mark: `${mark}`, size: "3070", hand: "RH", ...changed[mark] });
  return orderOf({}, { doors: Array.from({ length: count }, (_, i) => door(101 + i)) });
};

async function withLink(order, settings = {}) {
  const server = await startServer(settings);
  const { api, visitor, dataFolder } = server;
  await api.post("/v1/orders").send(order).expect(201);
  const newLink = async () => new URL((await api.post(`${ORDER}/links`).expect(201)).body.url).pathname;
  const page = async (path, status = 200) => `${(await visitor.get(path).expect(status)).body}`;
  const code = databaseIn(dataFolder, { readonly: true }).prepare("SELECT check_code FROM revisions").pluck().get();
  return {
    ...server,
    link: await newLink(),
    newLink,
    page,
    check: () => page(`/check/${code}`),
    post: (path, form) => visitor.post(path).type("form").send(form),
    statuses: async () => (await api.get(`${ORDER}/doors`)).body.items.map(({ status }) => status),
  };
}

test("a door has its views as pictures of their own, and its facts in words", async () => {
  const door = { material: "White oak", finish: "Clear coat", glass: "Laminated", fireRating: 45, style: "six-panel" };
  const { link, page } = await withLink(orderOf(door));
  expect(await page(link)).toMatch(/<dt>Style<.*45 minutes/s);
  for (const words of ["White oak", "Clear coat", "Laminated"]) expect(await page(link)).toContain(words);
  const [elevation, plan] = [await page(`${link}/sheets/1/elevation`), await page(`${link}/sheets/1/plan`)];
  expect(elevation).toContain("SEEN FROM OUTSIDE");
  expect(elevation).not.toMatch(/YOU STAND HERE|Example Builders/);
  expect(plan).toContain("YOU STAND HERE");
  expect(plan).not.toMatch(/ELEVATION|White oak/);
  await page(`${link}/sheets/2/plan`, 404);
});

test("an approval with a note is held, and is plainly approved only between its acceptance and its withdrawal", async () => {
  const { api, visitor, link, page, post, check } = await withLink(job(1));
  expect(await page(link)).toContain("held until we have read your note");
  await post(link, { ...APPROVE, comment: "Should be left hand" }).expect(303);
  expect(await page(link)).toMatch(/<h2>Approved as noted, and held.*Should be left hand/s);
  expect(await page(link)).not.toMatch(/Approved[.<:]|approval\.pdf/);
  expect(await check()).toContain("not approved");
  await page(`${link}/approval.pdf`, 409);

  await api.post(`${ORDER}/accept-note`).expect(200);
  expect(await page(link)).toMatch(/Approved\. Thank you\..*approval\.pdf/s);
  await visitor.get(`${link}/approval.pdf`).expect(200).expect("content-type", "application/pdf");

  await api.post(`${ORDER}/withdraw-approval`).send({ reason: "Credit hold" }).expect(200);
  expect(await page(link)).toContain("An approval was withdrawn");
  expect(await page(link)).not.toMatch(/Approved[.<:]|approval\.pdf|Credit hold/);
  expect(await check()).toContain("not approved");
});

test("a small order takes an answer for each door in its one form, and a print says only that it is partly approved", async () => {
  const { link, page, post, statuses, check } = await withLink(job(3));
  expect((await page(link)).match(/<form/g)).toHaveLength(1);
  const form = { ...APPROVE, "decision-2": "request-changes", "comment-3": "Brass <b>" };
  const refused = `${(await post(link, form).expect(422)).body}`;
  expect(refused).toContain('id="comment-2-fault">Door 102: Say what should change');
  expect(refused).toMatch(/name="decision-2" value="request-changes" checked.*>Brass &#60;b&#62;<\/textarea>/s);
  for (const _click of [1, 2]) await post(link, { ...form, "comment-2": "Left hand" }).expect(303);
  expect(await statuses()).toEqual(["approved", "changes-requested", "changes-requested"]);
  expect(await page(link)).toMatch(/Waiting for changes: door 102.*Held.*: door 103.*Approved: door 101/s);
  expect(await check()).toContain("only partly approved");
  expect(await check()).not.toMatch(/10[123]|SO-1042|buyer/);
});

test("JSON names its doors by mark", async () => {
  const { visitor, link, statuses } = await withLink(job(2));
  const answer = (mark) =>
    visitor.post(link).send({ ...APPROVE, doors: [{ mark, decision: "request-changes", comment: "Wider" }] });
  expect(`${(await answer("109").expect(422)).body}`).toContain("no door &#34;109&#34;");
  await answer("101").expect(303);
  expect(await statuses()).toEqual(["changes-requested", "approved"]);
});

test("asking for changes spares the doors that carried over, unless there is no other", async () => {
  const { api, link, newLink, page, post, statuses } = await withLink(job(2));
  await post(link, APPROVE).expect(303);
  await api.put(ORDER).send(job(2, { 102: { hand: "LH" } }));
  const second = await newLink();
  expect(await page(second)).toContain("Approved in revision A, and unchanged");
  for (const _click of [1, 2]) await post(second, CHANGE).expect(303);
  expect(await statuses()).toEqual(["approved", "changes-requested"]);

  await api.put(ORDER).send(job(1));
  const third = await newLink();
  expect(await page(third)).toContain("you need not answer again");
  await post(third, CHANGE).expect(303);
  expect((await api.get(ORDER)).body).toMatchObject({ status: "changes-requested", noteHeld: false });
});

test("a large order has a table, changed doors first, and keeps a draft that decides nothing until it is sent", async () => {
  const { api, newLink, page, post, statuses } = await withLink(job(12));
  await api.put(ORDER).send(job(12, { 110: { hand: "LH" } }));
  await api.put(ORDER).send({ ...job(12, { 110: { hand: "LH" } }), job: "Phase 2" });
  const link = await newLink();
  const rows = async () => [...(await page(link)).matchAll(/scope="row"><a [^>]+>(\d+)/g)].map(([, mark]) => mark);
  expect((await rows()).slice(0, 2)).toEqual(["110", "101"]);
  expect(await page(link)).not.toContain("<img");
  expect(await page(`${link}/doors/10`)).toMatch(/value="1">Next<.*Hand: RH to LH/s);
  await page(`${link}/doors/13`, 404);

  await post(`${link}/doors/10`, { decision: "request-changes" }).expect(422);
  await post(`${link}/doors/10`, { decision: "request-changes", comment: "RH after all" }).expect(
    "location",
    /\/doors\/1$/,
  );
  await post(`${link}/doors/1`, { decision: "approve" }).expect(303);
  expect(await page(`${link}/doors/10`)).toContain(">RH after all</textarea>");
  expect((await rows()).slice(-2)).toEqual(["110", "101"]);
  expect(await page(await newLink())).not.toContain("RH after all");
  expect(new Set(await statuses())).toEqual(new Set(["issued"]));

  await post(link, APPROVE).expect(303);
  expect((await statuses()).flatMap((status, i) => (status === "approved" ? [] : 101 + i))).toEqual([110]);
  await post(`${link}/doors/2`, { decision: "approve" }).expect(409);
});

test("a door's page is not left while its note is unsaved", async () => {
  const { link, post } = await withLink(job(9));
  const leave = (to, comment) => post(`${link}/doors/2`, { "leave-for": to, comment });
  await leave("3", " ").expect("location", /\/doors\/3$/);
  const asked = `${(await leave("3", "Left hand").expect(422)).body}`;
  expect(asked).toMatch(/To save your note.*>Left hand<\/textarea>/s);
  await post(`${link}/doors/2`, { decision: "request-changes", comment: "Left hand\r\nOak" }).expect(303);
  await leave("answer", "Left hand\r\nOak").expect("location", /#answer$/);
  await leave("all", "Left hand").expect(422);
});

test("a note on a large order holds the doors that were each called right", async () => {
  const { link, page, post, statuses } = await withLink(job(9));
  await post(`${link}/doors/1`, { decision: "request-changes", comment: "Left hand" });
  for (let place = 2; place <= 9; place++) await post(`${link}/doors/${place}`, { decision: "approve" });
  const [, decision] = /value="([\w-]+)">Send my answers/.exec(await page(link));
  await post(link, { ...CHANGE, decision, comment: "And make them all oak" }).expect(303);
  expect(await statuses()).not.toContain("approved");
});

test("the customer is not shown the shop's warning that a door is built", async () => {
  const { api, link, newLink, page, post } = await withLink(job(1));
  await post(link, APPROVE).expect(303);
  await api.post(`${ORDER}/built`).expect(200);
  const { body } = await api.put(ORDER).send(job(1, { 101: { hand: "LH" } }));
  expect(body.warnings).toMatchObject([{ code: "door-built" }]);
  expect(await page(await newLink())).not.toContain("shop floor");
});

test("no limit stops someone who answers 200 doors one by one", async () => {
  const { link, page, post } = await withLink(job(200));
  for (let place = 1; place <= 200; place++) {
    await page(`${link}/doors/${place}`);
    if (place % 3 === 0) await page(`${link}/sheets/${place}/plan`);
    await post(`${link}/doors/${place}`, { decision: "approve" }).expect(303);
  }
  await post(link, APPROVE).expect(303);
  expect(await page(link)).toContain("Approved. Thank you.");
});

test("the first GET is the opening, and a closed link says how to reach the shop", async () => {
  const { api, visitor, service, link, newLink, page, skip } = await withLink(job(1));
  const first = async () => (await api.get(`${ORDER}/links`)).body.items[0];
  await visitor.head(link).expect(200);
  expect((await first()).openedAt).toBeFalsy();
  await page(link);
  const { id, openedAt } = await first();
  expect(openedAt).toMatch(/^2026-12-18/);
  skip(60_000);
  await page(link);
  expect((await first()).openedAt).toBe(openedAt);

  await api.delete(`${ORDER}/links/${id}`);
  expect(await page(link, 410)).toContain("<h1>This link has been withdrawn");
  const second = await newLink();
  skip(31 * 86_400_000);
  expect(await page(second, 410)).toContain("<h1>This link has expired");
  expect(await page(second, 410)).toContain(`on ${service.settings.shop.phone}`);
});

test("a link with punctuation at its end opens, with all that its page leads to", async () => {
  const { address, link, page, post } = await withLink(job(1));
  for (const end of ["/", ".", ").", "%3E", "/).", "//", "_", "%E2%80%9D", "/?from=a/b"]) {
    const addresses = [...(await page(link + end)).matchAll(/(?:src|href|action)="([^"#]+)"/g)];
    const paths = new Set(addresses.map(([, to]) => new URL(to, address + link + end).pathname));
    expect(paths, end).toContain(link);
    for (const path of paths) await page(path);
  }
  const { headers } = await post(`${link}/`, APPROVE).expect(303);
  expect(new URL(headers.location, `${address}${link}/`).pathname).toBe(link);
});

test("the page speaks of a receipt only if one is sent", async () => {
  const { url, received } = await startMailServer();
  for (const [smtpUrl, email, sent] of [
    [undefined, "buyer@example.com", false],
    [url, undefined, false],
    [url, "buyer@example.com", true],
  ]) {
    const { link, page, post } = await withLink(orderOf({}, { customer: { name: "Example", email } }), { smtpUrl });
    await post(link, APPROVE).expect(303);
    expect((await page(link)).includes("a receipt")).toBe(sent);
  }
  await eventually(() => received.filter(({ subject }) => subject.startsWith("Your answer"))).toHaveLength(1);
});

test("the page says which characters the PDF and the record lack", async () => {
  const { link, page, post } = await withLink(job(1, { 101: { notes: ["Sign: 出口"] } }));
  expect(await page(link)).toMatch(/cannot show some characters.*such as 出 口/);
  await post(link, { ...APPROVE, name: "王" }).expect(303);
  expect(await page(link)).toContain("Unicode number in place of each of these characters of the answer: 王");
});

test.each([1, 3, 9])("the page and the email for %i doors give the order's notes once", async (count) => {
  const { url, received } = await startMailServer();
  const order = { ...job(count, { 101: { notes: ["Key alike."] } }), notes: ["Grout every frame."] };
  const { api, link, page } = await withLink(order, { smtpUrl: url });
  await api.post(`${ORDER}/deliveries`).send({ channel: "email", to: "buyer@example.com" }).expect(202);
  await eventually(() => received).toHaveLength(1);
  const [{ text, html }] = received;
  for (const shown of [await page(link), text, html]) expect(shown.match(/Grout every frame/g)).toHaveLength(1);
  expect(text).toMatch(/Note 1: Grout every frame\..*Note 2: Key alike\./s);
});
