import { isIP } from "node:net";
import { join } from "node:path";
import { fillGatewayTemplate, isNational } from "../../delivery/addresses.js";
import { saveInstead } from "../../delivery/folder.js";
import { type MailServer, mailBytes, sendMail } from "../../delivery/mail.js";
import { AccessTokens } from "../../delivery/oauth.js";
import { type Log, Outbox } from "../../delivery/outbox.js";
import { checkFax, MOST_PAGES, NEW_ACCOUNT_CALLS, sendFax } from "../../delivery/telnyx.js";
import type { Transport } from "../../delivery/transport.js";
import { endpointDigest, postEvent, STOPPED } from "../../delivery/webhook.js";
import type { Fault } from "../../orders/faults.js";
import { fileName } from "../../orders/file-name.js";
import type { Delivery } from "../../store/deliveries.js";
import { plotOf } from "../exports/drawings.js";
import type { Download } from "../exports/formats.js";
import { jobSizeOfSheets } from "../jobs/job-size.js";
import type { Service } from "../service.js";
import type { Settings } from "../settings.js";
import { deliveryRecordsOf } from "./delivery-records.js";
import { emailOf, senderOf } from "./emails.js";
import { queueDueReminders } from "./reminders.js";

const SAVED_FOLDER = "outbox";

/** @param address where the server listens, which links use when there is no public URL */
export function startOutbox(service: Service, address: string, log: Log): void {
  const tokens = new AccessTokens(service.now);
  const transports = { email: emailTransport, fax: faxTransport, webhook: webhookTransport };
  const outbox = new Outbox({
    ...deliveryRecordsOf(service),
    transportOf: (channel) => transports[channel](service, tokens),
    attemptMs: () => service.settings.sendSeconds * 1000,
    queueDue: () => queueDueReminders(service),
    log,
  });
  service.running = { address, outbox };
}

/** Why the fax service that is set up cannot carry this fax, if there is a reason. */
export function faxFault({ settings, store }: Service, revisionId: number, to: string): Fault | undefined {
  const { telnyx, faxGateway, faxSubject = "", shop } = settings;
  if (telnyx) {
    const pages = store.revisions.sheets(revisionId).length;
    const detail = `The drawing has ${pages} pages, and Telnyx takes at most ${MOST_PAGES}. Email it, or split the order.`;
    return pages > MOST_PAGES ? { pointer: "/channel", detail } : undefined;
  }
  if (!faxGateway || !(faxGateway + faxSubject).includes("{national}") || isNational(to, shop.country))
    return undefined;
  const detail = `${to} is outside ${shop.country}, and the fax gateway is given numbers without their country code, so it would dial someone else. Email the drawing, or set up the gateway with {number} in place of {national}.`;
  return { pointer: "/to", detail };
}

export function faxNumberOf({ shop, telnyx }: Settings): string | undefined {
  return shop.fax ?? telnyx?.from ?? shop.phone;
}

export function mailServerOf({ smtpUrl, smtpOAuth, publicUrl, mailFrom }: Settings): MailServer | undefined {
  if (!smtpUrl) return undefined;
  // Google's relay refuses a greeting that is not a domain name.
  const names = [publicUrl && new URL(publicUrl).hostname, mailFrom?.address.split("@").at(-1)];
  return { url: smtpUrl, oauth: smtpOAuth, name: names.find((name) => name?.includes(".") && !isIP(name)) };
}

function emailTransport(service: Service, tokens: AccessTokens): Transport {
  const server = mailServerOf(service.settings);
  return {
    name: server ? "smtp" : "folder",
    async prepare(delivery) {
      const mail = await emailOf(service, delivery);
      if (server) return (deadline) => sendMail(server, tokens, mail, deadline);
      return async () => saveInstead(savedFile(service, delivery, "eml"), await mailBytes(mail), "mail server");
    },
  };
}

function faxTransport(service: Service, tokens: AccessTokens): Transport {
  const { telnyx, faxGateway, faxSubject } = service.settings;
  const server = mailServerOf(service.settings);
  if (telnyx) {
    return {
      name: "telnyx",
      mostInProgress: telnyx.calls ?? NEW_ACCOUNT_CALLS,
      async prepare(delivery) {
        const fax = await faxOf(service, delivery, "pdf");
        return (deadline) => sendFax(telnyx, delivery.to, fax, deadline);
      },
      check: (id, deadline) => checkFax(telnyx, id, deadline),
    };
  }
  if (faxGateway && server) {
    return {
      name: "fax-gateway",
      async prepare(delivery) {
        // The settings may have changed since it was queued.
        const fault = faxFault(service, delivery.revisionId, delivery.to);
        if (fault) return async () => ({ status: "failed", detail: fault.detail });
        const fax = await faxOf(service, delivery, "pdf");
        const to = [fillGatewayTemplate(faxGateway, delivery.to)];
        // No text, which many gateways would print as a cover page.
        const mail = {
          from: senderOf(service),
          to,
          uid: delivery.uid,
          subject: faxSubject ? fillGatewayTemplate(faxSubject, delivery.to) : fax.name,
          text: "",
          attachments: [fax],
        };
        return (deadline) => sendMail(server, tokens, mail, deadline);
      },
    };
  }
  return {
    name: "folder",
    async prepare(delivery) {
      const { bytes } = await faxOf(service, delivery, "tif");
      return () => saveInstead(savedFile(service, delivery, "tif"), bytes, "fax service");
    },
  };
}

/** A hold that ends further ahead was set under a wrong clock. */
const LONGEST_HOLD_MS = 2 * 86_400_000;

function webhookTransport({ settings: { webhook }, store, now }: Service): Transport | undefined {
  if (!webhook) return undefined;
  const { until } = store.deliveries.webhookHold(endpointDigest(webhook)) ?? {};
  const wait = until ? Date.parse(until) - now().getTime() : 0;
  if (wait > 0 && wait <= LONGEST_HOLD_MS) return undefined;
  return {
    name: "http",
    async prepare({ uid, eventId = 0 }) {
      if (until === null)
        return async () => ({
          status: "dropped",
          detail: `Not sent, because the receiver answered an earlier one with HTTP 410. ${STOPPED}`,
        });
      const event = store.events.get(eventId);
      return (deadline) => postEvent(webhook, uid, event, deadline);
    },
  };
}

function faxOf(
  { store, jobs, settings, now }: Service,
  { revisionId }: Delivery,
  format: "pdf" | "tif",
): Promise<Download> {
  const revision = store.revisions.get(revisionId);
  const packed = store.sheets.of(revisionId);
  const plot = plotOf(revision, fileName(revision.number, revision.letter, format));
  const header = { sender: settings.shop.company, number: faxNumberOf(settings) ?? "", sentAt: now() };
  return jobs.run("fax", { format, packed, plot, header }, jobSizeOfSheets(packed.sheets.length, format));
}

function savedFile(
  { settings, store }: Service,
  { id, revisionId, channel, kind, to }: Delivery,
  extension: string,
): string {
  const { number, letter } = store.revisions.get(revisionId);
  const suffix = channel === "fax" ? `${id}-to-${to.slice(1)}` : kind === "drawing" ? id : `${id}-${kind}`;
  return join(settings.dataFolder, SAVED_FOLDER, fileName(number, letter, extension, suffix));
}
