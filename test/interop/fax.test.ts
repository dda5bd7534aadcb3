import { readFileSync } from "node:fs";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { approvalRecord } from "../../src/generator/approval-record.js";
import { withFaxHeader } from "../../src/generator/title/fax-header.js";
import { renderDxf } from "../../src/render/dxf/render-dxf.js";
import { renderPdf } from "../../src/render/pdf.js";
import { renderPng } from "../../src/render/png.js";
import { renderTiff } from "../../src/render/tiff.js";
import { draw, plot, shop, typeface } from "../fixtures/draw.js";
import { approval, CHECK_URLS, faxHeader, record } from "../fixtures/fax.js";
import { MARKUP, ORDERS } from "./orders.js";
import { pdfText, plotWithLibreCad, print, save } from "./programs.js";

async function faxed(order, checkUrl) {
  const sheets = withFaxHeader(draw(order, { checkUrl }).sheets, faxHeader, { shop, typeface });
  return save("drawing.tif", renderTiff(sheets, plot("drawing.tif")));
}

const scan = (image) =>
  print("zbarimg", "--quiet", "--raw", "--nodbus", "-Sdisable", "-Sqrcode.enable", image).trim().split("\n");

function pictureOf(pdf) {
  print("pdftoppm", "-png", "-r", "200", "-singlefile", pdf, pdf);
  return `${pdf}.png`;
}

test("tiffinfo decodes every page, and finds the tags of TIFF-F", async () => {
  const pages = print("tiffinfo", "-D", "-s", await faxed(ORDERS.long))
    .split("TIFF Directory at")
    .slice(1);
  expect(pages).toHaveLength(4);
  for (const [i, page] of pages.entries()) {
    const tags = [
      "Subfile Type: multi-page document",
      "Image Width: 1728 Image Length: 2156",
      "Resolution: 204, 196 pixels/inch",
      "Bits/Sample: 1",
      "CCITT Group 4",
      "min-is-white",
      `Page Number: ${i}-4`,
      " 1 Strips:",
    ];
    for (const tag of tags) expect(page).toContain(tag);
  }
});

test("libtiff codes the pixels of each page into the very same bytes", async () => {
  const ours = await faxed(ORDERS.long);
  const theirs = `${ours}.again.tif`;
  print("tiffcp", "-c", "g4", ours, theirs);
  const strips = (file) =>
    [...print("tiffinfo", "-s", file).matchAll(/0: \[ *(\d+), *(\d+)\]/g)].map(([, start, length]) =>
      readFileSync(file).toString("base64", Number(start), Number(start) + Number(length)),
    );
  expect(strips(ours)).toHaveLength(4);
  expect(strips(ours)).toEqual(strips(theirs));
});

test("tesseract reads the hand, size, order number and header from the fax", async () => {
  const tiff = await faxed(
    { ...ORDERS.example, doors: [...ORDERS.long.doors.slice(1), ...ORDERS.example.doors] },
    CHECK_URLS.usual,
  );
  // Turned as its reader would turn the paper.
  const page = save("page.png", await sharp(tiff, { page: 1 }).rotate(90).png().toBuffer());
  const text = print("env", "OMP_THREAD_LIMIT=1", "tesseract", page, "-", "--psm", "11", "--dpi", "200").replace(
    /\s+/g,
    " ",
  );
  const header = [`From ${shop.company}`, faxHeader.number, "Sent 12/21/2026 09:30 CST", "Page 2 of 3"];
  for (const phrase of ["RHR", "Right hand reverse", `3'-0" x 7'-0"`, "SO-1042", ...header])
    expect(text).toContain(phrase);
});

describe.each(Object.entries(CHECK_URLS))("zbarimg reads the %s URL", (_, checkUrl) => {
  const { sheets } = draw(ORDERS.example, { checkUrl });

  test("from every page of the fax", async () => {
    expect(scan(await faxed(ORDERS.long, checkUrl))).toEqual(Array(4).fill(checkUrl));
  });

  test("from a fax that lost every other line, as in standard mode", async () => {
    const halved = await sharp(await faxed(ORDERS.example, checkUrl))
      .resize(1728, 1078, { fit: "fill", kernel: "nearest" })
      .png()
      .toBuffer();
    const printed = await sharp(halved).resize(1728, 2156, { fit: "fill", kernel: "nearest" }).toBuffer();
    expect(scan(save("standard.png", printed))).toEqual([checkUrl]);
  });

  test("from the PDF", () => {
    expect(scan(pictureOf(save("drawing.pdf", renderPdf(sheets, plot("drawing.pdf")))))).toEqual([checkUrl]);
  });

  test("from the PNG", async () => {
    expect(scan(save("drawing.png", await renderPng(sheets[0], plot("drawing.pdf"), 1320)))).toEqual([checkUrl]);
  });

  test("from LibreCAD's plot of the DXF", () => {
    const dxf = save("drawing.dxf", renderDxf(sheets[0], plot("drawing.dxf")));
    expect(scan(pictureOf(plotWithLibreCad(dxf)))).toEqual([checkUrl]);
  });
});

test("the approval record's hash can be copied from the PDF, and its markup stays text", () => {
  const pages = approvalRecord(
    { ...record, approvals: [{ ...approval, name: MARKUP[0], comment: MARKUP.join("\n") }] },
    { shop, typeface },
  );
  const pdf = save("approval.pdf", renderPdf([...draw(ORDERS.example).sheets, ...pages], plot("approval.pdf")));
  expect(print("qpdf", "--check", pdf)).toContain("No syntax or stream encoding errors found");
  for (const phrase of [`SHA-256 ${approval.pdfSha256}`, `Approved by ${MARKUP[0]}`, ...MARKUP]) {
    expect(pdfText(pdf, 2)).toContain(phrase);
  }
});
