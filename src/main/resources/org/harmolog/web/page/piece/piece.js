// The one view of a piece, whether it is a chart, a score or a recording, of a document or the corpus.

import { Classification } from "../learn/classify.js";
import { Renamable } from "../library/library.js";
import { keyOf, similarLink } from "../parts/chart.js";
import { answered, h } from "../parts/ui.js";
import { musical, percent } from "../parts/words.js";
import { ofDocument, useAnswer } from "../server.js";
import { go, link, store } from "../store.js";
import { Analysis } from "./analysis.js";
import { Check } from "./check.js";
import { Harmonise } from "./harmonise.js";
import { Saving } from "./saving.js";
import { settings } from "./settings.js";

const RIVAL_KEY = 0.15;

const Genre = ({ piece }) => h(Classification, { subject: piece.address });

/** Each tab's name, its content, and whether it needs notes. */
const TABS = {
  analysis: { label: "Analysis", content: Analysis },
  genre: { label: "Genre", content: Genre },
  harmonise: { label: "Harmonise", content: Harmonise, notes: true },
  check: { label: "Check", content: Check, notes: true },
  save: { label: "Download and print", content: Saving },
};

/** The style, and the home keys if there is a real doubt. */
function setting({ style, keys }) {
  const likely = keys.filter((key) => key.probability >= RIVAL_KEY);
  const doubt = likely.map((key) => `${musical(key.key)} ${percent(key.probability)}`).join(" or ");
  return likely.length > 1 ? `${style}; ${doubt}` : style;
}

function heading({ document, titles, chart, analysis, address }) {
  const title = h("h2.title", {}, chart.title);
  const turn = (event) =>
    go("piece", { document: document.id, piece: event.target.value, tab: store.parameters.tab });
  return h(
    "div.bar.heading",
    {},
    document.id === "corpus" || titles.length > 1 ? title : h(Renamable, { document }, title),
    h("span.music.key", {}, keyOf(chart)),
    analysis && h("span.quiet", {}, setting(analysis)),
    h(
      "span.bar.end",
      {},
      titles.length > 1 &&
        h(
          "select.tunes",
          { "aria-label": `The pieces of ${document.title}`, value: address.piece, onchange: turn },
          titles.map((own, at) => h("option", { value: at + 1 }, own)),
        ),
      similarLink(address),
    ),
  );
}

function shown(answer, address) {
  /** `route` gives the path and the parameters of a request about the piece as it is shown. */
  const route = (path, more = {}) => [
    ofDocument(address.document, path),
    { piece: address.piece, revision: answer.revision, ...more },
  ];
  const piece = { ...answer, address, route };
  const names = Object.keys(TABS).filter((name) => !TABS[name].notes || answer.chart.noteCount > 0);
  const usual = answer.melody ? "harmonise" : "analysis";
  const current = names.includes(store.parameters.tab) ? store.parameters.tab : usual;
  const tab = (name) =>
    h(
      "a",
      {
        href: link("piece", { ...address, tab: name }),
        "aria-current": name === current ? "page" : null,
      },
      TABS[name].label,
    );
  return h(
    "div.piece",
    { key: `${address.document} ${address.piece}`, "data-document": address.document },
    heading(piece),
    settings(piece),
    h("nav.tabs", { "aria-label": "About this piece" }, names.map(tab)),
    h(TABS[current].content, { key: current, piece }),
  );
}

export function Piece() {
  const { document = "corpus", piece = "1", grammar } = store.parameters;
  const answer = useAnswer(
    ofDocument(document, "/piece"),
    { piece, grammar },
    { about: "Opening the piece" },
  );
  return answered(answer, () => shown(answer, { document, piece }));
}
