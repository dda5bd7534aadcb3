const eventsOf = (types) => `(SELECT count(*) FROM events WHERE revision_id = r.id AND type IN (${types}))`;
const rowsOf = (table) => `(SELECT count(*) FROM ${table} WHERE revision_id = r.id)`;
const REVISIONS = "SELECT id FROM revisions r JOIN revision_contents c ON c.revision_id = r.id";
const NO_BLOCK = "NOT IN (SELECT hash FROM blocks)";

/** Each finds the rows that a half-done write would leave. Orders must be short enough for their JSON to be in the row. */
export const HALF_STORED = [
  "SELECT id FROM orders o WHERE latest IS NOT (SELECT max(position) FROM revisions WHERE order_id = o.id)",
  "SELECT id FROM revisions WHERE id NOT IN (SELECT revision_id FROM revision_contents)",
  `${REVISIONS} WHERE json_array_length(sheets_json) != ${rowsOf("sheets")}`,
  `${REVISIONS} WHERE json_array_length(order_json, '$.doors') != ${rowsOf("doors")}`,
  `${REVISIONS} WHERE json_array_length(order_json, '$.doors') != ${rowsOf("door_states")}`,
  `SELECT revision_id FROM sheets, json_each(blocks_json) WHERE value ${NO_BLOCK}`,
  `SELECT revision_id FROM doors WHERE block ${NO_BLOCK}`,
  `SELECT revision_id FROM revision_contents, json_each(pdf_streams_json) WHERE value ->> 1 ${NO_BLOCK}`,
  `${REVISIONS} WHERE ${eventsOf("'order.issued', 'order.revised'")} != 1`,
  `${REVISIONS} WHERE ${eventsOf("'order.approved', 'order.changes-requested'")} != ${rowsOf("decisions")}`,
  `${REVISIONS} WHERE ${eventsOf("'attachment.added'")} != ${rowsOf("attachments")}`,
  `${REVISIONS} WHERE (status = 'approved') != (SELECT min(answer IS 'approved') FROM door_states WHERE revision_id = r.id)`,
  `SELECT d.id FROM decisions d JOIN door_states s USING (revision_id)
     WHERE s.answer IS NOT iif(coalesce(
       (SELECT value ->> 'decision' FROM json_each(doors_json) WHERE value ->> 'mark' = s.mark), d.decision
     ) = 'approve', 'approved', 'changes-requested')`,
  `SELECT o.id FROM orders o JOIN revisions r ON r.order_id = o.id AND r.position = o.latest
     WHERE r.status IS NOT (SELECT status FROM listings WHERE order_id = o.id)
        OR o.id NOT IN (SELECT rowid FROM listing_terms)`,
  "SELECT id FROM (SELECT * FROM setting_changes ORDER BY id DESC LIMIT 1) WHERE settings_json = '{}'",
];
