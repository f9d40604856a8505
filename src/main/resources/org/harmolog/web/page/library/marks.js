// The marks that one document keeps, each with the way to its piece.

import { button, h, table } from "../parts/ui.js";
import { clock } from "../parts/words.js";
import { change, ofDocument } from "../server.js";
import { link } from "../store.js";

export const unmark = (keeper, mark, then) =>
  change(ofDocument(keeper, "/unmark"), { mark }, { then });

/** Seconds are kept to a thousandth. */
const shown = (place) => (/^\d+\.\d+$/.test(place) ? clock(Number(place)) : place);

export function markTable({ id, kind, rows, marks }) {
  const word = kind === "word" && id;
  const row = ({ document, piece, title, from, to, name, value, id: mark }) => [
    piece === null
      ? [title, h("span.quiet", {}, " is not in this corpus")]
      : h("a", { href: link("piece", { document, piece, word }) }, title),
    from === to ? from : `${shown(from)} to ${shown(to)}`,
    word ? value : `${name} ${value}`,
    button("Remove", () => unmark(id, mark), "link.remove"),
  ];
  return [
    table(["piece", "bars or time", "mark", ""], rows.toReversed().map(row)),
    marks > rows.length && h("p.quiet", {}, `These are the last ${rows.length} of ${marks}.`),
  ];
}
