import { failure, type Reply, upload } from "../api.js";
import { element, one, withProgress } from "../dom.js";

/** Shows how much of the file has been sent, and then that it is being read. */
export function sendFile<Body>(path: string, file: File): Promise<Reply<Body>> {
  const { mostBytes, tooLarge = "" } = one("#file").dataset;
  if (file.size > Number(mostBytes)) return Promise.resolve(failure(413, tooLarge));
  const place = one("#reading");
  const reading = `Reading ${file.name}`;
  const percentage = element("span", { ariaHidden: "true" });
  const sending = upload<Body>(path, file, (share) => {
    // A later file has taken the place over.
    if (!bar.isConnected) return;
    const words = share < 1 ? `Sending ${file.name}` : reading;
    if (bar.ariaLabel !== words) bar.nextSibling?.replaceWith(`${words}… `);
    bar.ariaLabel = words;
    percentage.textContent = share < 1 ? `${Math.floor(share * 100)}%` : "";
    if (share < 1) bar.value = share;
    else bar.removeAttribute("value");
  });
  const shown = withProgress(place, `Sending ${file.name}`, sending);
  const bar = one<HTMLProgressElement>("progress", place);
  bar.nextSibling?.after(percentage);
  return shown;
}
