// What every view needs: elements, requests and musical spelling. Text is only ever set as text.

export const byId = (id) => document.getElementById(id);

/** A form control, which has a value. */
export const control = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** An element. A property is an event handler if it starts with "on", and a CSS variable if with "--". */
export function h(tag, properties = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = ["svg", "path", "text"].includes(name)
    ? document.createElementNS("http://www.w3.org/2000/svg", name)
    : document.createElement(name);
  element.classList.add(...classes.filter(Boolean));
  for (const [key, value] of Object.entries(properties)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (key.startsWith("--")) element.style.setProperty(key, value);
    else if (value !== false && value != null) element.setAttribute(key, value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(
    ...children.flat(Infinity).filter((child) => child != null && child !== false && child !== ""),
  );
  return element;
}

/** Real flats and sharps, for chords, keys and numerals. */
export const musical = (text) =>
  text
    .replace(
      /(?<=[A-G])b+(?![a-z]{2}(?<!ma|di|au|su|ad))|(?<![a-z]{2})b+(?=\d|[IViv]+(?![a-z]{2}(?<!ma)))|(?<=maj|sus|add)b(?=\d)/g,
      (flats) => "♭".repeat(flats.length),
    )
    .replaceAll("#", "♯");

export const percent = (share) =>
  share > 0 && share < 0.005 ? "<1%" : `${Math.round(100 * share)}%`;
export const signed = (value) => (value < 0 ? "−" : "+") + Math.abs(value).toFixed(2);
export const clock = (seconds) =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
const plural = (noun) => noun + (noun.endsWith("ch") ? "es" : "s");
export const count = (number, noun) =>
  `${number.toLocaleString("en")} ${number === 1 ? noun : plural(noun)}`;
export const address = (path, parameters = {}) => `${path}?${new URLSearchParams(parameters)}`;

/** A route's JSON. A request with a body is a POST. A failure comes back as {error}. */
export async function api(path, parameters, body) {
  try {
    const options = {
      method: body === undefined ? "GET" : "POST",
      body,
      headers: { "Harmolog-Page": "1" },
    };
    return await (await fetch(address(path, parameters), options)).json();
  } catch {
    return { error: "The server does not answer. Is harmolog serve still running?" };
  }
}

const latest = new WeakMap();

/**
 * Runs a request with a note of its progress and a way to cancel it. It gives null if the request failed
 * or a newer one has taken its place. An error is shown at its place in the source.
 */
export async function request(status, source, ...call) {
  const ticket = {};
  const busy = latest.get(status);
  latest.set(status, ticket);
  if (busy) await api("api/cancel", {}, "");
  const step = h("span.quiet", {}, "Working…");
  fill(
    status,
    step,
    h("button.cancel", { type: "button", onclick: () => api("api/cancel", {}, "") }, "Cancel"),
  );
  const timer = setInterval(
    async () => fill(step, (await api("api/progress")).progress || "Working…"),
    400,
  );
  const result = await api(...call);
  clearInterval(timer);
  if (latest.get(status) !== ticket) return null;
  latest.delete(status);
  fill(
    status,
    result.error && problem(result, source),
    result.warnings?.map((warning) => h("div.quiet", {}, warning)),
  );
  return result.error && !result.answers?.length ? null : result;
}

function problem({ error, line, column }, source) {
  const text = source?.split("\n")[line - 1];
  const at = column ? column - 1 : (text?.indexOf(error.match(/'(.+?)'/)?.[1]) ?? -1);
  const word = text?.slice(at).match(/^(\w+|.)/)?.[0] ?? " ";
  return [
    h("div.error", { role: "alert" }, error),
    text &&
      at >= 0 &&
      h("pre", {}, text.slice(0, at), h("mark", {}, word), text.slice(at + word.length)),
  ];
}

/** A bar as long as a share. With an action it is a button. */
export const meter = (label, share, onclick, figure = percent(share)) =>
  h(
    onclick ? "button.meter" : "div.meter",
    { "--share": `${100 * share}%`, ...(onclick && { onclick }) },
    h("span.music", {}, label),
    h("span.quiet", {}, figure),
  );

/** The terms of a margin, with their parts under them. */
export const terms = (all) =>
  h(
    "table.terms",
    {},
    all.map((term) =>
      h(
        "tr",
        {},
        h(`td.number.${term.share < 0 ? "against" : "for"}`, {}, signed(term.share)),
        h("td", {}, term.rule.replaceAll("_", " ")),
        h(
          "td.quiet",
          {},
          term.description ??
            term.parts
              .filter((part) => Math.abs(part.share) >= 0.05)
              .map((part) =>
                h(
                  "div",
                  {},
                  `${signed(part.share)} ${part.rule}${part.evidence && ` (${part.evidence})`}`,
                ),
              ),
        ),
      ),
    ),
  );

/** Sentences, one to a line. */
export const lines = (all) => all.map((sentence) => h("p", {}, musical(sentence)));

/** What `explain --verbose` adds, folded away. */
export const inFull = (...parts) =>
  h("details.in-full", {}, h("summary", {}, "The rules and terms in full"), ...parts);

/** By how much a rival loses, and the terms that add up to that. */
export function balance(own, rival, { margin, odds, terms: all }) {
  const result = `${margin < 0 ? "wins" : "loses"} by ${Math.abs(margin).toFixed(2)} points, or ${odds}`;
  const verdict =
    all.length === 0
      ? `The model does not tell ${musical(rival)} from it.`
      : `${musical(rival)} ${result}. Points for ${musical(own)} are positive.`;
  return h("div", {}, h("p", {}, h("strong.verdict", {}, verdict)), terms(all));
}

/** A table whose cells are text, numbers or elements. */
export const table = (headings, rows) =>
  h(
    "table",
    {},
    h(
      "tr",
      {},
      headings.map((heading) => h("th", {}, heading)),
    ),
    rows.map((row) =>
      h(
        "tr",
        {},
        row.map((cell) => h(typeof cell === "number" ? "td.number" : "td", {}, cell)),
      ),
    ),
  );

/** An SVG document as an image, in which no script can run, with a link to save it. */
export function picture(svg, alt, ...links) {
  const source = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  return h(
    "div.card",
    {},
    h("div.scroll", {}, h("img.picture", { src: source, alt })),
    h("p.bar", {}, links, h("a", { href: source, download: "harmolog.svg" }, "Download SVG")),
  );
}

/** A field for a chord, with a button for each thing to do with it. */
export function chordField(label, actions, placeholder = "chord") {
  const field = h("input.music", {
    size: Math.max(8, placeholder.length),
    "aria-label": label,
    placeholder,
    required: "",
  });
  const onsubmit = (event) => {
    event.preventDefault();
    actions[event.submitter.value](field.value);
  };
  return h(
    "form.chips",
    { onsubmit },
    field,
    Object.keys(actions).map((name) => h("button", { value: name }, name)),
  );
}

export function press(buttons, chosen) {
  buttons.forEach((button, index) => button.setAttribute("aria-pressed", index === chosen));
}

/** Hands over the file that is chosen in an input or dropped on its view. */
export function onFile(view, input, action) {
  input.addEventListener("change", () => input.files[0] && action(input.files[0]));
  view.addEventListener("dragover", (event) => {
    event.preventDefault();
    view.classList.add("dropping");
  });
  view.addEventListener("dragleave", () => view.classList.remove("dropping"));
  view.addEventListener("drop", (event) => {
    event.preventDefault();
    view.classList.remove("dropping");
    if (event.dataTransfer.files[0]) action(event.dataTransfer.files[0]);
  });
}
