// The distances between all pieces, as a heat map whose squares lead to their pairs.

import { useLayoutEffect, useRef, useState } from "../libraries.js";
import { pieceOf, scopeOf, scoped } from "../parts/scope.js";
import { answered, h } from "../parts/ui.js";
import { count } from "../parts/words.js";
import { useAnswer } from "../server.js";
import { link, store } from "../store.js";
import { heading } from "./similar.js";

const BLUE = [31, 95, 168];
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** A square for each pair. The whole map is a link to the pair under the pointer or the arrows. */
function HeatMap({ found }) {
  const { pieces, distances } = found;
  const size = pieces.length;
  const canvas = useRef();
  const [cell, setCell] = useState([0, 1]);
  const [row, column] = cell.map((at) => Math.max(0, Math.min(size - 1, at)));
  useLayoutEffect(() => {
    const image = new ImageData(size, size);
    distances.flat().forEach((own, at) => image.data.set([...BLUE, 255 * (1 - own)], 4 * at));
    canvas.current.getContext("2d").putImageData(image, 0, 0);
  }, [found]);
  const point = ({ offsetX, offsetY }) =>
    setCell([offsetY, offsetX].map((at) => Math.floor((size * at) / canvas.current.clientWidth)));
  const onkeydown = (event) => {
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    setCell([row + STEPS[event.key][0], column + STEPS[event.key][1]]);
  };
  const piece = pieceOf(found, pieces[row].id);
  const pair = { ask: "similar", ...piece, other: pieces[column].id, ...scopeOf(store.parameters) };
  const href = row === column ? link("piece", piece) : link("compare", pair);
  const caption = `${distances[row][column].toFixed(2)}: ${pieces[row].title} and ${pieces[column].title}`;
  return h(
    "div.card",
    {},
    h(
      "p.quiet",
      {},
      "The darker a square, the closer its two pieces. Choose one to see them side by side.",
    ),
    h("p.pair", { "aria-live": "polite" }, caption),
    h(
      "a.distances",
      { href, onkeydown, "aria-label": caption, "--row": row, "--column": column, "--size": size },
      h("canvas", {
        ref: canvas,
        width: size,
        height: size,
        onpointermove: point,
        onpointerdown: point,
      }),
    ),
  );
}

export function Distances() {
  const parameters = scoped(store.parameters);
  const found = useAnswer("api/distances", parameters, { about: "Measuring the distances" });
  return answered(found, ({ pieces }) => [
    heading(`The distances between ${count(pieces.length, "piece")}`, "api/distances", parameters),
    pieces.length > 0 && h(HeatMap, { found }),
  ]);
}
