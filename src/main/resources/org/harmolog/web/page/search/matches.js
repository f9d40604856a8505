// Where a progression occurs, and what comes before and after it.

import { chartCard } from "../parts/chart.js";
import { scoped } from "../parts/scope.js";
import {
  PAGE,
  answered,
  downloadButton,
  h,
  meter,
  pageOf,
  pager,
  picture,
  table,
} from "../parts/ui.js";
import { count, musical, percent } from "../parts/words.js";
import { useAnswer } from "../server.js";
import { go, store } from "../store.js";

const NEIGHBOURS = 6;

const neighbours = (side, heading, all, edge, extend) =>
  h(
    `div.card.${side}`,
    {},
    h("h3", {}, heading),
    all
      .slice(0, NEIGHBOURS)
      .map(({ chord, probability }) =>
        meter("^$".includes(chord) ? edge : musical(chord.replace("!", "")), probability, () =>
          extend(chord),
        ),
      ),
  );

function shares(all) {
  const label = all[0].label;
  const row = ({ value, share, matched, pieces }) =>
    meter(value, share, null, `${percent(share)} · ${matched} of ${pieces}`);
  return h(
    "div.card",
    {},
    h("h3", {}, `Pieces with it, in each ${label}`),
    all.filter((share) => share.label === label).map(row),
  );
}

/** A pattern that is tied to the start or the end cannot grow on that side. */
function summary(found, asked) {
  const { q } = asked;
  const longer = (other) => go("search", { ...asked, q: other });
  return h(
    "div.columns",
    {},
    !q.startsWith("^") &&
      neighbours("before", "Comes before", found.before, "the start", (chord) =>
        longer(`${chord} ${q}`),
      ),
    !q.endsWith("$") &&
      neighbours("after", "Comes next", found.next, "the end", (chord) => longer(`${q} ${chord}`)),
    found.shares.length > 0 && shares(found.shares),
  );
}

/** A figure of a group with its interval, as far as the data give them. */
function interval(group, name, unit) {
  const [value, low, high] = ["", "Low", "High"].map((end) =>
    group[name + end] === null ? null : (unit * group[name + end]).toFixed(1),
  );
  return high === null ? value : `${value} (${low} to ${high})`;
}

const comparison = ({ by, svg }, parameters) => [
  h(
    "div.card.scroll.comparison",
    {},
    by.sentences.map((sentence, at) => h(at ? "div.quiet" : "h2", {}, sentence)),
    table(
      [by.label, "pieces", "with it", "percent of pieces", "per 1,000 changes"],
      by.groups.map((group) => [
        group.value,
        group.pieces,
        group.matched,
        interval(group, "share", 100),
        interval(group, "rate", 1),
      ]),
    ),
  ),
  picture(
    svg,
    by.sentences[0],
    downloadButton("Download CSV", "api/find", { ...parameters, format: "csv" }),
  ),
];

/** The melody and the marks of each match, which a search for either gives. */
const voices = (matches) =>
  h(
    "div.card.scroll",
    {},
    table(
      ["piece", "bar", "melody", "marks"],
      matches.map((match) => [
        match.title,
        match.fromPrintedBar ?? "",
        musical(match.melody),
        match.marked,
      ]),
    ),
  );

export function Matches({ asked }) {
  const { q, kind: frame } = asked;
  const page = pageOf(store.parameters);
  const parameters = { ...scoped(asked), q, frame };
  const found = useAnswer(
    "api/find",
    { ...parameters, offset: PAGE * (page - 1) },
    { about: "Searching" },
  );
  const draw = () => [
    pager(
      page,
      PAGE * page < found.pieces,
      (other) => go("search", { ...asked, page: other }),
      `${count(found.count, "match")} in ${found.pieces} of ${count(found.searched, "piece")}`,
      downloadButton("Download CSV", "api/find", { ...parameters, by: "", format: "csv" }),
    ),
    found.count > 0 && summary(found, asked),
    found.by && comparison(found, parameters),
    found.matches.some((match) => match.melody || match.marked) && voices(found.matches),
    found.charts.map((chart) => chartCard(found, chart, { q, frame })),
  ];
  return answered(found, draw, q);
}
