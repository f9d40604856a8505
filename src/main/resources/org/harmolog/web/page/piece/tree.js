// The functional tree of an analysis, over its chords.

import { h } from "../parts/ui.js";
import { musical } from "../parts/words.js";

const COLUMN = 104;
const ROW = 26;
const LEAVES = 22;

/** Nodes of one child add no level. Each branch joins its head, which is the last of the children. */
export function tree(analysis) {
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
