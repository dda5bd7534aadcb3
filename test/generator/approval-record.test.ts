import { expect, it } from "vitest";
import { approvalRecord, approvedSheets } from "../../src/generator/approval-record.js";
import { draw, orderOf, shop, typeface } from "../fixtures/draw.js";
import { approval, CHECK_URLS, record } from "../fixtures/fax.js";
import { overlappingTexts, shapesOutsideBorder, textsOf, unspaced, wordsOf } from "../fixtures/read-sheet.js";

const pagesOf = ({ order = record.order, notice, ...fields }) =>
  approvalRecord({ ...record, order, notice, approvals: [{ ...approval, ...fields }] }, { shop, typeface });
const beside = (page, label) => wordsOf(page)[wordsOf(page).indexOf(label) + 1];

it("says who, when, how, from where and which file", () => {
  const [page, ...more] = pagesOf({ sentTo: "site@example.com", userAgent: "Mozilla/5.0" });
  expect([page.kind, more]).toEqual(["record", []]);
  const facts = {
    Order: "SO-1042, revision B",
    "Approved by": "Site manager",
    When: "12/18/2026 14:05 CST (2026-12-18 20:05:07 UTC)",
    "Link sent to": "site@example.com",
    "IP address": "203.0.113.9",
    Browser: "Mozilla/5.0",
    "Approved file": "SO-1042-B.pdf",
    "SHA-256": approval.pdfSha256,
  };
  for (const [label, value] of Object.entries(facts)) expect(beside(page, label)).toBe(value);
  expect(beside(page, "How")).toContain("link");
  expect(wordsOf(page)).not.toContain("Comment");
});

it("does not pass a staff entry off as the customer's own", () => {
  const [page] = pagesOf({ method: "staff", recordedBy: "sales desk" });
  expect(beside(page, "How")).toContain("staff");
  expect(beside(page, "Recorded by")).toBe("sales desk");
  expect(beside(page, "When recorded")).toContain("14:05");
});

it("sets a notice in bold above the facts", () => {
  const texts = textsOf(pagesOf({ notice: "Replaced by revision C." })[0]);
  const [notice, order] = ["Replaced by revision C.", "Order"].map((words) => texts.find(({ text }) => text === words));
  expect(notice.bold).toBe(true);
  expect(notice.at[1]).toBeGreaterThan(order.at[1]);
});

it("keeps a comment's lines out of the labels' column, and a name on one line", () => {
  const [page] = pagesOf({ name: "Site\r\nmanager <b>", comment: "Fine.\r\nApproved by\u2028Nobody" });
  expect(beside(page, "Approved by")).toBe("Site manager <b>");
  const [label, typed] = textsOf(page).filter(({ text }) => text === "Approved by");
  expect(typed.at[0]).toBeGreaterThan(label.at[0] + 1);
});

it("gives the number of a character that the font lacks", () => {
  expect(beside(pagesOf({ name: "Łódź 中" })[0], "Approved by")).toBe("Łódź [U+4E2D]");
});

it("holds the longest comment in prose on one page", () => {
  expect(pagesOf({ comment: "Deliver to the rear gate. ".repeat(77) })).toHaveLength(1);
});

it.each([
  ["one word", "W".repeat(2000)],
  ["many lines", Array.from({ length: 500 }, (_, i) => i).join("\n")],
])("cuts nothing from a comment of %s", (_, comment) => {
  const wide = (count) => "M".repeat(count);
  const order = { ...record.order, number: "W".repeat(40), customer: { name: wide(500) }, job: wide(500) };
  const pages = pagesOf({ order, comment, name: wide(200), userAgent: wide(500), notice: wide(200) });
  expect(pages.length).toBeGreaterThan(1);
  expect(unspaced(pages.flatMap((page) => wordsOf(page).slice(2)).join(""))).toContain(`Comment${unspaced(comment)}`);
  expect(pages.flatMap(wordsOf)).toContain(approval.pdfSha256);
  expect(pages.flatMap(overlappingTexts)).toEqual([]);
  expect(pages.flatMap(shapesOutsideBorder)).toEqual([]);
});

it("gives each door its own approver, on its sheet and in the record", () => {
  const doors = ["101", "102"].map((mark) => ({ mark, size: "3070", hand: "RH" }));
  const { order, sheets } = draw(orderOf({}, { doors }), { checkUrl: Object.values(CHECK_URLS)[0] });
  const carried = {
    ...approval,
    revision: "A",
    company: "Former Name Doors",
    name: "W".repeat(200),
    doors: [{ mark: "101", comment: "Paint it red" }],
    acceptances: [{ by: "sales desk", at: approval.decidedAt }],
  };
  const approvals = [carried, { ...approval, doors: [{ mark: "102" }] }];
  const pages = [...approvedSheets(sheets, { ...record, order, approvals }, { shop, typeface })];
  const stamps = pages
    .slice(0, 3)
    .map((page) => textsOf(page).flatMap(({ pen, text }) => (pen.layer === "APPROVAL" ? text : [])));
  expect(stamps).toEqual([
    [expect.stringMatching(/^By W+…$/), "Online 12/18/2026 14:05 CST", "On revision A. As noted. See the record."],
    ["By Site manager", "Online 12/18/2026 14:05 CST", "See the record."],
    ["Door by door", "See the approval record."],
  ]);
  expect(pages.flatMap(overlappingTexts)).toEqual([]);
  expect(beside(pages[3], "Issued by")).toBe("Former Name Doors");
  expect(beside(pages[3], "Carried over")).toContain("From revision A");
  expect(beside(pages[3], "Note accepted")).toContain("By sales desk, 12/18/2026");
  expect(beside(pages[3], "Door comment")).toBe("101: Paint it red");
});
