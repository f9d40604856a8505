// What can be done with the chords that are chosen: hear, question, correct, mark and teach them.

import { useLesson, ruleOf } from "../library/word.js";
import { form } from "../parts/form.js";
import { playButton } from "../parts/player.js";
import { answered, button, h } from "../parts/ui.js";
import { clock, count, musical } from "../parts/words.js";
import { change, create, linkTo } from "../server.js";
import { adjust, store } from "../store.js";
import { pick, unpick, within } from "./picking.js";
import { reason } from "./reason.js";
import { correctedChords } from "./sheet.js";

const NAMES_SHOWN = 8;

/** A panel that stays in sight beside the music, or on a phone beneath it. Escape closes it. */
export function panel(title, close, ...children) {
  const leave = () => {
    const chord = document.querySelector(".stage [aria-pressed=true]:not(.play)");
    if (chord instanceof HTMLElement || chord instanceof SVGElement) chord.focus();
    close();
  };
  return h(
    "aside.card.panel",
    { "aria-label": "The chosen chords", onkeydown: (event) => event.key === "Escape" && leave() },
    h(
      "div.panel-title",
      {},
      h("h2", {}, title),
      button("✕", leave, "plain.close", { "aria-label": "Close the panel" }),
    ),
    ...children,
  );
}

function title({ chords }, { from, to }) {
  const [first, last] = [chords[from - 1], chords[to - 1]];
  const names = chords
    .slice(from - 1, to)
    .map((chord) => musical(chord.name))
    .filter((name, at, all) => name !== all[at - 1]);
  const bars = [...new Set([first.printedBar, last.printedBar])];
  const where = [
    first.printedBar && `${bars.length > 1 ? "bars" : "bar"} ${bars.join("–")}`,
    first.start !== undefined && `${clock(first.start)}–${clock(last.end)}`,
  ];
  return [
    names.length > NAMES_SHOWN ? count(names.length, "chord") : names.join(" "),
    h("span.quiet", {}, ` ${where.filter(Boolean).join(", ")}`),
  ];
}

function correcting(piece, range) {
  const single = range.from === range.to;
  const fields = form(`correct ${piece.address.document}`, { value: "" });
  const correct = (value) =>
    change(...piece.route("/correct", { ...range, value }), {
      about: "Correcting",
      then: ({ from, to }) => {
        fields.clear();
        const { document, piece: number = "1" } = store.parameters;
        if (document === piece.address.document && number === piece.address.piece) pick(from, to);
      },
    });
  const corrected = [...correctedChords(piece)].some((index) => within(range, index));
  return fields.element(
    "form.correcting",
    ({ value }, action) => (action === "compare" ? adjust({ instead: value }) : correct(value)),
    h("h3", {}, single ? "Another chord, numeral or key" : "Another key or chord for all of it"),
    h(
      "div.chips",
      {},
      fields.text(
        "value",
        "",
        {
          "aria-label": "A chord, a numeral or a key",
          placeholder: "D7, V/V or d",
          size: 12,
          required: true,
        },
        "music",
      ),
      single && h("button", { value: "compare" }, "Compare"),
      h("button", { value: "correct" }, "Correct"),
    ),
    corrected &&
      h(
        "p.quiet",
        {},
        "This is as you corrected it. ",
        button("Take that back", () => correct(""), "link.free"),
      ),
    piece.heard && h("p.quiet", {}, "A correction is held, and the rest is inferred again."),
  );
}

function teaching(piece, range, word, lesson) {
  const words = store.library.documents.filter(({ kind }) => kind === "word");
  const fields = form("teach", { name: "" });
  const mark = (value) => change(...piece.route("/mark", { ...range, name: word.title, value }));
  const begin = ({ name }) =>
    create(...piece.route("/teach", { ...range, name }), { then: fields.clear });
  const [best] = lesson?.patterns ?? [];
  return fields.element(
    "form.teaching",
    begin,
    h("h3", {}, "Teach a word by this passage"),
    h(
      "div.chips",
      {},
      words.length > 0 &&
        h(
          "select",
          {
            name: "word",
            "aria-label": "The word",
            value: word?.id ?? "",
            onchange: (event) => adjust({ word: event.target.value }),
          },
          h("option", { value: "" }, "a new word"),
          words.map(({ id, title: own }) => h("option", { key: id, value: id }, own)),
        ),
      word
        ? [button("Yes", () => mark("yes"), "yes"), button("No", () => mark("no"), "no")]
        : [
            fields.text("name", "", {
              "aria-label": "Its name",
              placeholder: "name it, or later",
              size: 14,
            }),
            h("button.yes", {}, "Yes, this is one"),
          ],
    ),
    word && [
      best && lesson.text?.includes(best.sentence) && ruleOf(best),
      h("p", {}, h("a.lesson", { href: linkTo(word) }, "Its matches and questions")),
    ],
  );
}

function marking(piece, range) {
  const fields = form(`mark ${piece.address.document}`, { name: "", value: "" });
  const mark = (values) =>
    change(...piece.route("/mark", { ...range, ...values }), { then: fields.clear });
  return fields.element(
    "form.marking",
    mark,
    h("h3", {}, "Mark it"),
    h(
      "div.chips",
      {},
      fields.text("name", "", {
        "aria-label": "The mark's name",
        placeholder: "section",
        size: 8,
        required: true,
      }),
      fields.text("value", "", { "aria-label": "Its value", placeholder: "chorus", size: 8 }),
      h("button", {}, "Mark"),
    ),
  );
}

export function Panel({ piece, range, why, recording }) {
  const word = store.library.documents.find(({ id }) => id === store.parameters.word);
  const lesson = useLesson(word);
  if (!range)
    return h(
      "aside.hint.idle",
      {},
      h("p", {}, "Choose a chord to hear it, ask why it is there, or correct it."),
      h(
        "p",
        {},
        "For a passage, hold Shift and choose its other end, or use Shift and the arrow keys. A bar's number chooses the bar. Then mark it, or teach Harmolog a word by it.",
      ),
    );
  const { chords } = piece.chart;
  const { from, to } = range;
  return panel(
    title(piece.chart, range),
    unpick,
    h(
      "p.chips",
      {},
      playButton("Play", "passage", chords, { from: from - 1, to, recording }),
      button("← Add", () => pick(from - 1, to), "", {
        disabled: from === 1,
        "aria-label": "Add the chord before",
      }),
      button("Add →", () => pick(from, to + 1), "extend", {
        disabled: to === chords.length,
        "aria-label": "Add the chord after",
      }),
    ),
    answered(why, reason),
    correcting(piece, range),
    teaching(piece, range, word, lesson),
    marking(piece, range),
  );
}
