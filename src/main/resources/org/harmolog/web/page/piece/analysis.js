// A piece with its analysis, and beside it the panel for the chords that are chosen.

import { useLayoutEffect, useMemo, useRef } from "../libraries.js";
import { unmark } from "../library/marks.js";
import { markList } from "../parts/chart.js";
import { playButton, sounding } from "../parts/player.js";
import { button, h, meter, problem } from "../parts/ui.js";
import { musical, percent } from "../parts/words.js";
import { ofDocument, useAnswer } from "../server.js";
import { adjust, store } from "../store.js";
import { Panel } from "./panel.js";
import { chosen, pick } from "./picking.js";
import { sheet } from "./sheet.js";
import { Staves } from "./staves.js";
import { Timeline } from "./timeline.js";
import { tree } from "./tree.js";

const OPEN_TREE = 24;

/** The cadences, modulations and named progressions, and what may come next. */
const remarks = (analysis) => [
  h(
    "ul.remarks",
    {},
    analysis.remarks.map(({ where, text, from, to }) =>
      h(
        "li",
        {},
        button(where, () => pick(from, to), "link"),
        ` ${musical(text)}`,
      ),
    ),
  ),
  h(
    "p.chips.next",
    {},
    h("span.quiet", {}, "What may come next"),
    analysis.next.map((chord) =>
      h(
        "span.music",
        { title: chord.reasons.join("; ") },
        `${musical(chord.name)} ${percent(chord.probability)}`,
      ),
    ),
  ),
];

/** Each change as a bar that is as long as its surprise. */
function surprises(chords) {
  const most = Math.max(...chords.map((reading) => reading.surprise));
  return h(
    "details.surprise",
    {},
    h("summary", {}, "How surprising each chord is"),
    chords.map(({ name, surprise, index }) =>
      meter(musical(name), surprise / most, () => pick(index), `${surprise?.toFixed(1)} bits`),
    ),
  );
}

const lineKinds = (lines) =>
  h(
    "details.scroll",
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

/** The user's marks can be removed. Those of the source are listed after them. */
function marks({ marks: own, chart }) {
  const isOwn = (mark) =>
    own.some(({ name, from, to }) => name === mark.name && from === mark.from && to === mark.to);
  const row = ({ where, name, value, from, to, keeper, id }) =>
    h(
      "li",
      {},
      button(where, () => pick(from, to), "link"),
      ` ${name} ${value} `,
      button("Remove", () => unmark(keeper, id), "link.remove"),
    );
  return [
    own.length > 0 && [h("h3", {}, "Your marks"), h("ul.own-marks", {}, own.map(row))],
    markList(chart.marks.filter((mark) => !isOwn(mark))),
  ];
}

function choice(name, label, options) {
  const onchange = (event) => adjust({ [name]: event.target.value });
  return h(
    "label.quiet",
    {},
    `${label} `,
    h(
      "select",
      { name, value: store.parameters[name] ?? options[0], onchange },
      options.map((value) => h("option", { value }, value)),
    ),
  );
}

/** The matches of the word that is being taught, or of the search that led here. */
function useMatches(piece) {
  const { word, q, frame } = store.parameters;
  const sought = store.library.documents.find(({ id }) => id === word)?.title ?? q;
  const [path, parameters] = piece.route("/find", { q: sought, frame });
  return useAnswer(sought && path, parameters)?.matches ?? [];
}

/** Keeps the first chosen chord in sight, also when the panel has just risen over it. */
export function useFollowing(...choices) {
  const stage = useRef();
  useLayoutEffect(() => {
    const own = stage.current;
    const focused = own.querySelector(":focus[aria-pressed=true]");
    const show = () =>
      (focused ?? own.querySelector("[aria-pressed=true]:not(.play)"))?.scrollIntoView({
        block: "nearest",
        inline: "nearest",
      });
    queueMicrotask(show);
  }, choices);
  return stage;
}

export function Analysis({ piece }) {
  const { chart, analysis, document, lines } = piece;
  const range = chosen(chart.chords.length);
  const timed = document.kind === "recording";
  const views = document.kind === "score" ? ["notes", "chart"] : ["chart", "notes"];
  const inNotes = chart.noteCount > 0 && (store.parameters.show ?? views[0]) === "notes";
  const [path, parameters] = piece.route("/timeline");
  const timeline = useAnswer(timed && path, parameters, {
    version: "",
    about: "Drawing the sound",
  });
  const drawn = useRef(null);
  if (timeline && !timeline.error) drawn.current = timeline;
  const audible = Boolean(drawn.current?.peaks);
  const recording = useMemo(
    () => audible && new Audio(ofDocument(document.id, "/sound")),
    [audible],
  );
  const single = range?.from === range?.to && range && chart.chords[range.from - 1];
  const explains = single && (piece.heard || (analysis && single.root !== null));
  const { instead, grammar } = store.parameters;
  const [route, asked] = piece.route("/explain", { from: range?.from, instead, grammar });
  const why = useAnswer(explains && route, asked, { version: "", about: "Finding the reason" });
  const playing = Math.max(sounding("piece"), sounding("passage"));
  const shown = { range, lit: useMatches(piece), playing };
  const from = range ? range.from - 1 : 0;
  const stage = useFollowing(range?.from, range?.to);
  return h(
    `div.beside.${range ? "with-panel" : ""}`,
    {},
    h(
      "div.card.stage",
      { ref: stage },
      h(
        "div.bar.tools",
        {},
        playButton(range ? "Play from here" : "Play", "piece", chart.chords, { from, recording }),
        chart.noteCount > 0 && choice("show", "Show", views),
        h("span.end", {}, choice("grammar", "Grammar", store.corpus.grammars)),
      ),
      timeline && problem(timeline),
      drawn.current && h(Timeline, { piece, timeline: drawn.current, recording, shown }),
      inNotes ? h(Staves, { piece, shown, notes: why?.scoreNotes ?? [] }) : sheet(piece, shown),
      analysis && remarks(analysis),
      marks(piece),
      analysis && [
        h(
          "details.functions",
          { open: analysis.chords.length <= OPEN_TREE },
          h("summary", {}, "The tree"),
          h("div.scroll", {}, tree(analysis)),
        ),
        surprises(analysis.chords),
      ],
      lines.length > 1 && lineKinds(lines),
    ),
    h(Panel, { piece, range, why, recording }),
  );
}
