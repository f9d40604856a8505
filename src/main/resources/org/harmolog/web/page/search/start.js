// What Search shows before it is asked anything: the notation, and the pieces.

import { similarLink } from "../parts/chart.js";
import { pieceOf, scoped } from "../parts/scope.js";
import { answered, button, h, pageOf, pager } from "../parts/ui.js";
import { count, musical } from "../parts/words.js";
import { useAnswer } from "../server.js";
import { adjust, link, store } from "../store.js";

const PAGE = 12;
const NOTATION = [
  ["ii7 V7 I", "Numerals, from the home key. Small letters are minor."],
  ["bVII IV I", "Degrees count from the major scale, in minor too."],
  ["Dm7 G7 C", "Chord names, in any transposition."],
  ["V7/V V", "An applied chord."],
  ["IV ? I", "Any one chord."],
  ["X7 X7 X7", "Any dominant seventh; x7 is any minor seventh."],
  ["V7/V ... I", "Any number of chords."],
  ["ii|IV V", "A choice."],
  ["(ii V)+ I", "Once or more."],
  ["V I $", "At the end; ^ is the start."],
  ["V7~2 I~1", "With 2 to 1 in the melody, in pieces that have notes."],
  ["V I@cadence", "With a mark, from the file or from your own table."],
  ["turnaround", "A word of the vocabulary."],
];

function pieces(found, page) {
  const row = ({ id, title, key }) =>
    h(
      "tr",
      {},
      h("td", {}, h("a.open", { href: link("piece", pieceOf(found, id)) }, title)),
      h("td.quiet", {}, musical(key)),
      h("td.links", {}, similarLink(pieceOf(found, id))),
    );
  const turn = (other) => adjust({ page: other });
  return [
    h("table.rules", {}, found.pieces.map(row)),
    pager(page, PAGE * page < found.count, turn, count(found.count, "piece")),
  ];
}

export function Start({ asked, search }) {
  const { title = "" } = store.parameters;
  const page = pageOf(store.parameters);
  const found = useAnswer("api/pieces", {
    ...scoped(asked),
    title,
    offset: PAGE * (page - 1),
    limit: PAGE,
  });
  const lesson = ([q, meaning]) =>
    h(
      "tr",
      {},
      h(
        "td",
        {},
        button(musical(q), () => search({ kind: "home_key", q }), "plain.music"),
      ),
      h("td.quiet", {}, meaning),
    );
  return h(
    "div.columns.wider",
    {},
    h(
      "div.card.notation",
      {},
      h("h3", {}, "How to write a progression"),
      h("table.terms", {}, NOTATION.map(lesson)),
    ),
    h(
      "div.card.pieces",
      {},
      h("h3", {}, "The pieces"),
      h("input", {
        type: "search",
        "aria-label": "Part of a title",
        placeholder: "Part of a title",
        value: title,
        oninput: (event) => adjust({ title: event.target.value, page: "" }),
      }),
      answered(found, () => pieces(found, page)),
    ),
  );
}
