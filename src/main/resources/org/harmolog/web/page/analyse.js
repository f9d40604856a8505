// A piece's analysis, its functional tree, and the reason for each chord.

import { keyOf, markList } from "./chart.js";
import { playButton } from "./player.js";
import { readings, sheet } from "./sheet.js";
import {
  address,
  balance,
  byId,
  chordField,
  control,
  fill,
  h,
  inFull,
  lines,
  meter,
  musical,
  onFile,
  press,
  request,
  terms,
} from "./ui.js";

const COLUMN = 104;
const ROW = 26;
const RIVAL_KEY = 0.15;
const status = byId("analyse-status");
const OPEN_TREE = 24;
const LEAVES = 22;
let dropped = null;

/** The id of the corpus's piece that is shown in place of the text. */
let known = null;

/** Nodes of one child add no level. Each branch joins its head, which is the last of the children. */
function tree(analysis) {
  const columns = new Map(analysis.chords.map((reading, place) => [reading.index, place]));
  const branches = (node) => node.children.filter((child) => child.from !== undefined);
  const height = (node) =>
    Math.max(0, ...branches(node).map(height)) + (branches(node).length > 1 ? 1 : 0);
  const bottom = ROW * Math.max(0, ...branches(analysis.tree).map(height)) + 18;
  const shapes = [];
  const draw = (node) => {
    const children = branches(node).map(draw);
    if (children.length === 0)
      return { x: COLUMN * (columns.get(node.from) + 0.5), y: bottom, role: node.function };
    if (children.length === 1) return children[0];
    const own = { x: children.at(-1).x, y: bottom - ROW * height(node), role: node.function };
    shapes.unshift(
      ...children.map((child) =>
        h(`path.${child.role}`, { d: `M${child.x} ${child.y}V${own.y}H${own.x}` }),
      ),
    );
    shapes.push(
      h(
        `text.${node.function}`,
        { x: own.x - 5, y: own.y - 5, "text-anchor": "end" },
        node.rule.replaceAll("_", " "),
      ),
    );
    return own;
  };
  branches(analysis.tree).forEach(draw);
  shapes.push(
    ...analysis.chords.map((reading, place) =>
      h(
        "text.leaf",
        { x: COLUMN * (place + 0.5), y: bottom + LEAVES - 5, "text-anchor": "middle" },
        musical(reading.name),
      ),
    ),
  );
  return h(
    "svg.tree",
    {
      width: COLUMN * columns.size,
      height: bottom + LEAVES,
      role: "img",
      "aria-label": "The functional tree",
    },
    shapes,
  );
}

async function explain(place, instead) {
  const why = await request(status, instead, "api/analyze/explain", {
    place,
    ...(instead && { instead }),
  });
  if (!why) return;
  const chosen = instead ?? why.instead?.name;
  fill(
    byId("analyse-reason"),
    h(
      "div.card",
      {},
      h("h2", {}, musical(why.plain[0])),
      h("div.plain", {}, lines(why.plain.slice(1))),
      h(
        "p.chips.rivals",
        {},
        h("span.quiet", {}, "Rivals"),
        why.rivals.map((rival) =>
          h(
            "button.music",
            { "aria-pressed": String(rival === chosen), onclick: () => explain(place, rival) },
            musical(rival),
          ),
        ),
      ),
      chordField("Another rival", { Compare: (chord) => explain(place, chord) }),
      inFull(
        lines(why.sentences.slice(1)),
        why.instead && [
          h("h2", {}, musical(`With ${why.instead.name} instead`)),
          ...lines(why.instead.sentences),
          balance(why.name, why.instead.name, why),
        ],
        why.keyReasons.map((key) =>
          h("div", {}, h("h2", {}, musical(`The key: ${key.rule}`)), terms(key.parts)),
        ),
      ),
    ),
  );
  const pressed = document.querySelector('.rivals [aria-pressed="true"]');
  if (instead && pressed instanceof HTMLElement) pressed.focus();
}

const percent = (probability) => `${Math.round(100 * probability)}%`;

/** The style, and the home keys if there is a real doubt. */
function setting({ style, keys }) {
  const likely = keys.filter((key) => key.probability >= RIVAL_KEY);
  const doubt = likely.map((key) => `${musical(key.key)} ${percent(key.probability)}`).join(" or ");
  return likely.length > 1 ? `${style}; ${doubt}` : style;
}

/** The cadences, modulations and named progressions, and what may come next. */
function remarks(analysis) {
  return [
    h(
      "ul.remarks",
      {},
      analysis.remarks.map((remark) =>
        h("li", {}, h("span.quiet", {}, `${remark.where} `), musical(remark.text)),
      ),
    ),
    h(
      "p.chips.next",
      {},
      h("span.quiet", {}, "Next"),
      analysis.next.map((chord) =>
        h(
          "span.music",
          { title: chord.reasons.join("; ") },
          `${musical(chord.name)} ${percent(chord.probability)}`,
        ),
      ),
    ),
  ];
}

/** Each change as a bar that is as long as its surprise. */
function surprises(chords, choose) {
  const most = Math.max(...chords.map((reading) => reading.surprise));
  return h(
    "details.surprise",
    {},
    h("summary", {}, "How surprising each chord is"),
    chords.map(({ name, surprise }, place) =>
      meter(musical(name), surprise / most, () => choose(place), `${surprise.toFixed(1)} bits`),
    ),
  );
}

/** Links to the piece as a lead sheet, in the key and with the analysis that are asked for. */
function downloads() {
  const formats = { html: "Page to print", musicxml: "MusicXML", chordpro: "ChordPro" };
  const tonics = [
    "C",
    "C#",
    "Db",
    "D",
    "Eb",
    "E",
    "F",
    "F#",
    "Gb",
    "G",
    "G#",
    "Ab",
    "A",
    "Bb",
    "B",
  ];
  const transpose = h(
    "select",
    { id: "analyse-transpose", onchange: link },
    h("option", { value: "" }, "as written"),
    tonics.map((tonic) => h("option", { value: tonic }, musical(tonic))),
  );
  const analyses = h("input", { id: "analyse-numerals", type: "checkbox", onchange: link });
  const links = h("span.bar", { id: "analyse-downloads" });
  function link() {
    const asked = { transpose: transpose.value, analyses: analyses.checked };
    fill(
      links,
      Object.entries(formats).map(([format, name]) =>
        h("a", { href: address("api/analyze/download", { format, ...asked }) }, name),
      ),
    );
  }
  link();
  return h(
    "div.bar.quiet",
    {},
    "Download",
    links,
    h("label", {}, "Tonic ", transpose),
    h("label", {}, analyses, " With numerals"),
  );
}

/** The index of the chord at a place that an address names, or -1. */
function chordAt(chords, at) {
  if (at.has("chord")) return Number(at.get("chord")) - 1;
  if (at.has("start")) return chords.findIndex((chord) => chord.start === Number(at.get("start")));
  return chords.findIndex(
    (chord) =>
      at.has("bar") && chord.bar === Number(at.get("bar")) && chord.beat >= Number(at.get("beat")),
  );
}

async function analyse(piece = 1, at = new URLSearchParams()) {
  const text = control("analyse-text").value;
  const parameters = {
    name: dropped?.name ?? "chart",
    piece,
    grammar: control("analyse-grammar").value,
    key: control("analyse-key").value,
    notation: control("analyse-notation").value,
    capo: control("analyse-capo").checked,
  };
  const analysis = known
    ? await request(status, null, "api/analyze", { ...parameters, id: known })
    : await request(status, dropped ? null : text, "api/analyze", parameters, dropped ?? text);
  fill(byId("analyse-reason"));
  if (!analysis) return fill(byId("analyse-result"));
  const { chart, chords, titles } = analysis;
  const choose = (place) => (press(buttons, place), explain(place + 1));
  const buttons = readings(analysis, choose);
  const chooser = h(
    "select",
    { "aria-label": "Piece", onchange: () => analyse(chooser.selectedIndex + 1) },
    titles.map((title, at) => h("option", { selected: at + 1 === piece && "" }, title)),
  );
  fill(
    byId("analyse-result"),
    h(
      "div.card",
      {},
      h(
        "div.bar",
        {},
        titles.length > 1 ? chooser : chart.title !== "chart" && h("h2", {}, chart.title),
        h("span.music", {}, keyOf(chart)),
        h("span.setting", {}, setting(analysis)),
        h("span.quiet", {}, "A line marks each phrase. Choose a chord for its reason."),
        h(
          "span.chips.end",
          {},
          playButton(
            "Play",
            chart.chords,
            (index) => buttons[chords.findIndex((reading) => reading.index === index + 1)],
          ),
        ),
      ),
      sheet(analysis, buttons),
      remarks(analysis),
      markList(chart),
      downloads(),
      h(
        "details",
        { open: chords.length <= OPEN_TREE && "" },
        h("summary", {}, "The tree"),
        h("div.scroll", {}, tree(analysis)),
      ),
      surprises(chords, choose),
      analysis.lines.length > 1 && lineKinds(analysis.lines),
    ),
  );
  const wanted = chordAt(chart.chords, at);
  const place = chords.findLastIndex((reading) => reading.index <= wanted + 1);
  if (place >= 0) {
    buttons[place].scrollIntoView({ block: "center" });
    choose(place);
  }
}

/** Shows the piece that an address names, with the reason for the chord at its place. */
export function restore(parameters) {
  if (!parameters.has("id")) return;
  known = parameters.get("id");
  dropped = null;
  control("analyse-text").value = control("analyse-key").value = "";
  analyse(1, parameters);
}

const lineKinds = (lines) =>
  h(
    "details",
    {},
    h("summary", {}, "How each line was read"),
    h(
      "table.terms",
      {},
      lines.map(({ line, kind, text, result }) =>
        h(
          "tr",
          {},
          h("td.number", {}, String(line)),
          h("td.quiet", {}, kind),
          h("td", {}, text),
          h("td.music", {}, result),
        ),
      ),
    ),
  );

export function prepare(corpus) {
  fill(
    byId("analyse-grammar"),
    corpus.grammars.map((name) => h("option", {}, name)),
  );
}

byId("analyse-form").addEventListener("submit", (event) => {
  event.preventDefault();
  analyse();
});
byId("analyse-text").addEventListener("input", () => {
  known = dropped = null;
  control("analyse-file").value = "";
});
onFile(byId("analyse-view"), byId("analyse-file"), (file) => {
  known = null;
  dropped = file;
  control("analyse-text").value = "";
  analyse();
});
