// How often things occur in each group. Each row and cell leads to just the passages that it counted.

import { chartCard } from "../parts/chart.js";
import { scopeOf, scoped } from "../parts/scope.js";
import {
  PAGE,
  answered,
  downloadButton,
  h,
  pageOf,
  pager,
  picture,
  saveSvg,
  table,
} from "../parts/ui.js";
import { count, musical, percent } from "../parts/words.js";
import { useAnswer } from "../server.js";
import { go, link, store } from "../store.js";

/** What a row's share is a share of. */
const WHOLES = {
  progressions: "of all progressions",
  loops: "of all turns of loops",
  degrees: "of all chords",
  transitions: "of the moves from its first chord",
  melody: "of the melody's notes",
  marks: "of all marks",
};

const chance = (p) => (p < 0.001 ? "< 0.001" : p.toFixed(3));

function counts(found, counting, parameters) {
  const opens = (group, numerals) =>
    link("compare", {
      ask: "row",
      ...counting,
      ...scopeOf(store.parameters),
      group: group.value,
      row: numerals.join(" "),
    });
  const named = (group, { numerals }) =>
    h("a.music.row", { href: opens(group, numerals) }, musical(numerals.join(" ")));
  const heatMap = (group) =>
    h(
      "table.matrix.heat",
      {},
      h("caption.quiet", {}, "From the chord of a row, how often each chord comes next"),
      h(
        "tr",
        {},
        h("th"),
        found.axis.map((to) => h("th.music", { scope: "col" }, musical(to))),
      ),
      found.axis.map((from, row) =>
        h(
          "tr",
          {},
          h("th.music", { scope: "row" }, musical(from)),
          group.matrix[row].map((share, column) =>
            h(
              "td",
              { "--share": `${100 * Math.sqrt(share)}%` },
              share > 0 &&
                h("a", { href: opens(group, [from, found.axis[column]]) }, percent(share)),
            ),
          ),
        ),
      ),
    );
  const card = (group) =>
    h(
      "div.card.scroll.group",
      {},
      h("h3", {}, `${group.value}: ${count(group.pieces, "piece")}`),
      found.axis.length > 0 && heatMap(group),
      table(
        ["", "pieces", "times", `share ${WHOLES[found.kind]}`, ""],
        group.rows.map((row) => [
          named(group, row),
          row.pieces,
          row.count,
          percent(row.share),
          row.name,
        ]),
      ),
    );
  const [first, second] = found.groups;
  const csv = downloadButton("Download CSV", "api/count", { ...parameters, format: "csv" });
  return [
    h(found.axis.length > 0 ? "div" : "div.columns.wider", {}, found.groups.map(card)),
    found.differences.length > 0 &&
      h(
        "div.card.scroll.differences",
        {},
        h("h3", {}, "The surest differences in the share of pieces that have it"),
        table(
          ["", first.value, second.value, "p", "false discovery rate"],
          found.differences.map((gap) => [
            named(gap.first.pieces > 0 ? first : second, gap.first),
            percent(gap.first.pieces / first.pieces),
            percent(gap.second.pieces / second.pieces),
            chance(gap.p),
            chance(gap.q),
          ]),
        ),
      ),
    found.axis.length > 0
      ? h("p.bar", {}, csv, saveSvg(found.svg))
      : picture(found.svg, `A picture of the ${found.kind}`, csv),
  ];
}

export function Counts({ counting }) {
  const parameters = { ...counting, ...scoped(store.parameters) };
  const found = useAnswer("api/count", parameters, { about: "Counting" });
  return answered(found, () => counts(found, counting, parameters));
}

/** The passages of one row. */
export function Counted({ counting }) {
  const { parameters } = store;
  const { group, row = "" } = parameters;
  const page = pageOf(parameters);
  const found = useAnswer(
    "api/count/matches",
    { ...counting, ...scoped(parameters), group, row, offset: PAGE * (page - 1) },
    { about: "Finding the passages" },
  );
  const back = link("compare", { ask: "count", ...counting, ...scopeOf(parameters) });
  const among = parameters.by ? ` of ${group}` : "";
  return answered(found, () => [
    pager(
      page,
      PAGE * page < found.pieces,
      (other) => go("compare", { ...parameters, page: other }),
      `${musical(row)}: ${count(found.count, "time")} in ${count(found.pieces, "piece")}${among}`,
      h("a", { href: back }, "All the counts"),
    ),
    found.charts.map((chart, at) => h("div", { key: at }, chartCard(found, chart))),
  ]);
}
