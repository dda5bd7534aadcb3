import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { CHANNELS, type Channel, type Delivery } from "../store/deliveries.js";
import { StoreError } from "../store/sqlite/store-error.js";
import { claim, type DeliveryRecords, interrupted, record } from "./attempt.js";
import { isDue } from "./progress.js";
import { type Outcome, reasonOf, type Transport } from "./transport.js";

const POLL_MS = 250;
const END_OF_TIME = "9999-12-31T23:59:59.999Z";
const QUEUE_DUE_MS = 600_000;
/** How long attempts under way may go on, once the service is asked to stop. */
const GRACE_MS = 10_000;

/** Attempts at once, each to another recipient. Webhooks go one by one, so that they mostly arrive in order. */
const MOST_AT_ONCE: Record<Channel, number> = { email: 8, fax: 4, webhook: 1 };

export interface Log {
  info(facts: object, message: string): void;
  error(facts: object, message: string): void;
}

export interface OutboxOptions extends DeliveryRecords {
  /** Both are asked at each use, so that they follow the settings. */
  transportOf(channel: Channel): Transport | undefined;
  attemptMs(): number;
  readonly log: Log;
  /** Queues what only the passing of time calls for. */
  queueDue(): Promise<void>;
}

/** Sends what is due. Of the processes on one data folder, only the one that holds the lock does. */
export class Outbox {
  readonly #underWay = new Map<Delivery, Promise<void>>();
  readonly #abandon = new AbortController();
  readonly #running: Promise<void>;
  #release: (() => void) | undefined;
  #recovered = false;
  #queuedDueAt = 0;
  #stopping = false;
  #wake = () => {};

  constructor(private readonly options: OutboxOptions) {
    setMaxListeners(0, this.#abandon.signal);
    this.#running = this.#run();
  }

  /** Looks for work now, rather than at the next poll. */
  pollNow(): void {
    setImmediate(() => this.#wake());
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    this.#wake();
    await this.#running;
    const grace = setTimeout(() => this.#abandon.abort(new Error("the service stopped")), GRACE_MS);
    await Promise.all(this.#underWay.values());
    clearTimeout(grace);
    this.#release?.();
  }

  async #run(): Promise<void> {
    let failing = false;
    while (!this.#stopping) {
      try {
        if (await this.#acquireLock()) {
          for (const channel of CHANNELS) this.#startDue(channel);
          await this.#queueDue();
        }
        failing = false;
      } catch (error) {
        if (!failing) this.options.log.error({ err: error }, "the outbox cannot work, and will keep trying");
        failing = true;
      }
      if (this.#stopping) return;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, POLL_MS);
        this.#wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
  }

  async #acquireLock(): Promise<boolean> {
    const { store } = this.options;
    this.#release ??= store.tryOutboxLock();
    if (this.#release && !this.#recovered) {
      // Whoever was sending these held the lock, so it has died.
      for (const unfinished of store.deliveries.underWay()) {
        await store.write(() => record(this.options, unfinished, interrupted(unfinished, "the service stopped")));
      }
      this.#recovered = true;
    }
    return this.#recovered;
  }

  async #queueDue(): Promise<void> {
    const now = this.options.now().getTime();
    if (Math.abs(now - this.#queuedDueAt) < QUEUE_DUE_MS) return;
    this.#queuedDueAt = now;
    await this.options.queueDue();
  }

  #nextDue(channel: Channel, { mostInProgress = Infinity }: Transport): Delivery | undefined {
    const { deliveries } = this.options.store;
    const first = (status: "queued" | "accepted", busy: readonly string[]) => {
      const delivery = deliveries.nextDue(channel, status, END_OF_TIME, busy);
      return delivery && isDue(delivery, this.options.now()) ? delivery : undefined;
    };
    const underWay = [...this.#underWay.keys()].filter((each) => each.channel === channel);
    if (underWay.length >= MOST_AT_ONCE[channel]) return undefined;
    const busy = underWay.map(({ to }) => to);
    // A fax keeps its line, and one of the account's calls, until its result is known.
    const awaited = deliveries.awaitingResult(channel);
    const inProgress = awaited.length + underWay.filter(({ status }) => status === "queued").length;
    return (
      (awaited.length > 0 ? first("accepted", busy) : undefined) ??
      (inProgress < mostInProgress ? first("queued", [...busy, ...awaited]) : undefined)
    );
  }

  #startDue(channel: Channel): void {
    const { transportOf, log } = this.options;
    const transport = transportOf(channel);
    while (transport) {
      const delivery = this.#nextDue(channel, transport);
      if (!delivery) return;
      const work = delivery.status === "queued" ? this.#send(delivery, transport) : this.#check(delivery, transport);
      const finished = work
        .catch(async (error: unknown) => {
          log.error({ err: error, delivery: delivery.id }, "a delivery could not be recorded");
          await sleep(4 * POLL_MS);
        })
        .finally(() => {
          this.#underWay.delete(delivery);
          this.#wake();
        });
      this.#underWay.set(delivery, finished);
    }
  }

  async #send(waiting: Delivery, transport: Transport): Promise<void> {
    const send = await transport.prepare(waiting).catch((error: unknown) => async (): Promise<Outcome> => {
      this.options.log.error({ err: error, delivery: waiting.id }, "a message could not be made");
      return { status: "queued", detail: `The message could not be made: ${reasonOf(error)}` };
    });
    if (this.#stopping) return;
    const delivery = await this.options.store.write(() => claim(this.options, waiting.id, transport));
    if (!delivery) return;
    await this.#record(
      delivery,
      await this.#withDeadline(send).catch((error: unknown) => interrupted(delivery, error)),
    );
  }

  async #check(delivery: Delivery, { check }: Transport): Promise<void> {
    const { reference = "" } = delivery;
    if (!check) {
      return this.#record(delivery, {
        status: "unknown",
        detail: "Its fax service is no longer set up, so it cannot be asked.",
      });
    }
    const outcome = await this.#withDeadline((deadline) => check(reference, deadline)).catch(
      (error: unknown): Outcome => ({
        status: "accepted",
        reference,
        detail: `Its result is not known yet: ${reasonOf(error)}.`,
      }),
    );
    await this.#record(delivery, outcome);
  }

  /** One deadline for the whole step: a server that drips its reply never trips a socket's own timeout. */
  async #withDeadline(step: (deadline: AbortSignal) => Promise<Outcome>): Promise<Outcome> {
    const deadline = new AbortController();
    const abandoned = this.#abandon.signal;
    const abandon = () => deadline.abort(abandoned.reason);
    const timer = setTimeout(() => deadline.abort(new Error("no answer in time")), this.options.attemptMs());
    abandoned.addEventListener("abort", abandon);
    try {
      return await step(deadline.signal);
    } finally {
      clearTimeout(timer);
      abandoned.removeEventListener("abort", abandon);
    }
  }

  /** Waits out a full disk or a lock, since forgetting an outcome would send the message twice. */
  async #record(delivery: Delivery, outcome: Outcome): Promise<void> {
    for (;;) {
      try {
        const { id, channel, status, detail } = await this.options.store.write(() =>
          record(this.options, delivery, outcome),
        );
        if (status !== delivery.status) this.options.log.info({ delivery: id, channel, status, detail }, "delivery");
        return;
      } catch (error) {
        if (!(error instanceof StoreError) || this.#abandon.signal.aborted) throw error;
        await sleep(POLL_MS);
      }
    }
  }
}
