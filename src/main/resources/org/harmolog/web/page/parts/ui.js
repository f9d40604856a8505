// The elements that every view has. Text is only ever set as text.

import { createElement } from "../libraries.js";
import { download, save } from "../server.js";
import { musical, percent, said, signed } from "./words.js";

/** An element such as "div.card", or a component. A property that starts with "--" is a CSS variable. */
export function h(tag, properties = {}, ...children) {
  if (typeof tag !== "string") return createElement(tag, properties, ...children);
  const [name, ...classes] = tag.split(".");
  const all = Object.entries({ ...properties, class: classes.filter(Boolean).join(" ") || null });
  const style = Object.fromEntries(all.filter(([key]) => key.startsWith("--")));
  const own = Object.fromEntries(all.filter(([key]) => !key.startsWith("--")));
  return createElement(name, { ...own, style }, ...children);
}

/** Those of some classes that hold, as `h` takes them. */
export const classes = (holding) =>
  Object.keys(holding)
    .filter((name) => holding[name])
    .join(".");

export const button = (label, onclick, kind = "", more = {}) =>
  h(`button.${kind}`, { type: "button", onclick: () => onclick(), ...more }, label);

export const downloadButton = (label, path, parameters, options) =>
  button(label, () => download(path, parameters, options), "link.download");

/** As a `ref`, it brings its element into sight when that appears. */
export const reveal = (element) =>
  element && queueMicrotask(() => element.scrollIntoView({ block: "nearest" }));

/** An answer's error, at its place in the text that caused it. */
export function problem({ error, line, column }, source) {
  if (!error) return null;
  const text = source?.split("\n")[line - 1];
  const at = column ? column - 1 : (text?.indexOf(error.match(/'(.+?)'/)?.[1]) ?? -1);
  const word = text?.slice(at).match(/^(\w+|.)/)?.[0] ?? " ";
  return h(
    "div.problem",
    { key: error, ref: reveal },
    h("div.error", { role: "alert" }, said(error)),
    text &&
      at >= 0 &&
      h("pre", {}, text.slice(0, at), h("mark", {}, word), text.slice(at + word.length)),
  );
}

export const warnings = (all) =>
  [...new Set(all)].map((warning) => h("div.quiet.warning", {}, said(warning)));

/** What an answer shows once it has come: its error, or its warnings and its content. */
export const answered = (answer, draw, source) =>
  answer && (answer.error ? problem(answer, source) : [warnings(answer.warnings), draw(answer)]);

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

export const saveSvg = (svg) =>
  button(
    "Download SVG",
    () => save("harmolog.svg", new Blob([svg], { type: "image/svg+xml" })),
    "link",
  );

/** An SVG document as an image, in which no script can run, with a way to save it. */
export const picture = (svg, alt, ...links) =>
  h(
    "div.card",
    {},
    h(
      "div.scroll",
      {},
      h("img.picture", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt }),
    ),
    h("p.bar", {}, links, saveSvg(svg)),
  );

export const PAGE = 10;

export const pageOf = (parameters) => Math.max(1, Math.floor(Number(parameters.page)) || 1);

/** A summary, and the way to the pages before and after one. */
export const pager = (page, more, turn, summary, ...extras) =>
  h(
    "p.bar.pager",
    {},
    h("strong.summary", {}, summary),
    extras,
    (page > 1 || more) &&
      h(
        "span.chips.end",
        {},
        button("Previous", () => turn(page - 1), "", { disabled: page === 1 }),
        h("span.quiet", {}, `Page ${page}`),
        button("Next", () => turn(page + 1), "next", { disabled: !more }),
      ),
  );
