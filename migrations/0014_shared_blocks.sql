-- What one revision repeats of another is kept once, in `blocks`.

-- The hash of the block that holds the door, whose `data` is then empty.
ALTER TABLE doors ADD COLUMN block TEXT;

-- If set, `pdf` is the deflated file less some streams, and this says where each goes: see src/store/packed-pdf.ts.
-- From here on, a long value of any `_json` column of this table is a block, and the column has its hash as a JSON string.
ALTER TABLE revision_contents ADD COLUMN pdf_streams_json TEXT;
