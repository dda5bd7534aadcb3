import type { Shop } from "./shop.js";

type Clock = Pick<Shop, "timeZone" | "dateFormat">;

const DAY_MS = 86_400_000;

/** Making a formatter costs more than drawing a door. */
const formatters = new Map<string, Intl.DateTimeFormat>();

/** `12/18/2026`, in the shop's zone and format. */
export function formatDate(time: Date, clock: Clock): string {
  return dateOf(partsOf(time, clock), clock);
}

/** `12/18/2026 14:05 CST`. */
export function formatTime(time: Date, clock: Clock): string {
  const parts = partsOf(time, clock);
  return `${dateOf(parts, clock)} ${parts.hour}:${parts.minute} ${parts.timeZoneName}`;
}

/** When the day `later` days after a date such as `2026-12-18` starts in the shop's zone, in epoch milliseconds. */
export function startOfDay(date: string, later: number, clock: Clock): number {
  const midnight = Date.parse(date) + later * DAY_MS;
  const offsetAt = (time: number) => {
    const { hour, minute, day } = partsOf(new Date(time), clock);
    const sameDay = Number(day) === new Date(time).getUTCDate();
    const offset = (Number(hour) * 60 + Number(minute)) * 60_000 - (((time % DAY_MS) + DAY_MS) % DAY_MS);
    return sameDay ? offset : offset - Math.sign(offset) * DAY_MS;
  };
  // Asked twice, since the clocks may change between midnight in UTC and midnight here.
  return midnight - offsetAt(midnight - offsetAt(midnight));
}

function dateOf({ year = "", month = "", day = "" }: Record<string, string>, { dateFormat }: Clock): string {
  return dateFormat.replace("YYYY", year).replace("MM", month).replace("DD", day);
}

/** A sheet gives the same minute several times. */
let last: { minute: number; timeZone: string; parts: Record<string, string> } | undefined;

function partsOf(time: Date, { timeZone }: Clock): Record<string, string> {
  const minute = Math.floor(time.getTime() / 60_000);
  if (last?.minute !== minute || last.timeZone !== timeZone) {
    const parts = Object.fromEntries(
      formatterFor(timeZone)
        .formatToParts(time)
        .map(({ type, value }) => [type, value]),
    );
    last = { minute, timeZone, parts };
  }
  return last.parts;
}

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  const formatter =
    formatters.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", {
      timeZone,
      year: "numeric",
      month: "2-digit",
      day: "2-digit",
      hour: "2-digit",
      minute: "2-digit",
      hourCycle: "h23",
      timeZoneName: "short",
    });
  formatters.set(timeZone, formatter);
  return formatter;
}
