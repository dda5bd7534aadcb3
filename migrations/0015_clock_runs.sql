-- How many times the clock had been set back, by over a minute, when the order was placed. From here on `placed_at`
-- rises with the id only within one run, so that an order with a wrong date changes no later one's.
ALTER TABLE listings ADD COLUMN run INTEGER NOT NULL DEFAULT 0;

-- Orders that such a date has dragged along get their own back.
WITH steps AS (
  SELECT id, created_at, coalesce(julianday(created_at, '+1 minute') < julianday(lag(created_at) OVER (ORDER BY id)), 0) AS back
  FROM orders
), runs AS (
  SELECT id, created_at, sum(back) OVER (ORDER BY id) AS run FROM steps
), mended AS (
  SELECT id, run, max(created_at) OVER (PARTITION BY run ORDER BY id) AS placed_at FROM runs
)
UPDATE listings SET run = mended.run, placed_at = mended.placed_at FROM mended WHERE mended.id = order_id AND mended.run > 0;

DROP INDEX listings_by_time;
CREATE INDEX listings_by_time ON listings (run, placed_at);
