// Choosing chords, the same way in a chart, in staves and on a timeline. The address holds the choice.

import { adjust, store } from "../store.js";

/** The chords that are chosen, counted from 1, or null. */
export function chosen(size) {
  const from = Number(store.parameters.from);
  const to = Math.min(size, Math.max(from, Number(store.parameters.to) || from));
  return Number.isInteger(from) && Number.isInteger(to) && from >= 1 && from <= size
    ? { from, to }
    : null;
}

export const within = (range, index) =>
  Boolean(range) && range.from <= index + 1 && index < range.to;

export const pick = (from, to = from) => adjust({ from, to: to > from ? to : "", instead: "" });

export const unpick = () => adjust({ from: "", to: "", instead: "" });

/** The properties of a chord's element. Tab stops at one chord, and the arrows go on from there. */
export const pickable = (range, index) => ({
  "data-chord": index,
  "aria-pressed": within(range, index),
  tabindex: index === (range?.from ?? 1) - 1 ? 0 : -1,
});

function moved({ from, to }, key, extending) {
  if (key === "ArrowRight") return extending ? [from, to + 1] : [to + 1, to + 1];
  if (!extending) return [from - 1, from - 1];
  return to > from ? [from, to - 1] : [from - 1, to];
}

/** The handlers for an element that holds chords. One with `data-last` stands for several. */
export function picking(size) {
  const choose = (event) => {
    const data = event.target.closest("[data-chord], [data-first]")?.dataset;
    if (!data) return;
    const from = Number(data.chord ?? data.first) + 1;
    const to = Number(data.chord ?? data.last) + 1;
    const range = event.shiftKey && chosen(size);
    pick(Math.min(from, range ? range.from : from), Math.max(to, range ? range.to : to));
  };
  const onkeydown = (event) => {
    const at = event.target.dataset.chord;
    if (at === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "ArrowDown" && chosen(size)) {
      event.preventDefault();
      /** @type {HTMLElement} */ (document.querySelector(".panel input"))?.focus();
    }
    if (["Enter", " "].includes(event.key) && event.target.tagName !== "BUTTON") {
      event.preventDefault();
      choose(event);
    }
    if (!["ArrowLeft", "ArrowRight"].includes(event.key)) return;
    event.preventDefault();
    const here = { from: Number(at) + 1, to: Number(at) + 1 };
    const [from, to] = moved(chosen(size) ?? here, event.key, event.shiftKey);
    if (from < 1 || to > size) return;
    pick(from, to);
    const next = event.key === "ArrowRight" ? to : from;
    event.currentTarget.querySelector(`[data-chord="${next - 1}"]`)?.focus();
  };
  return { onclick: choose, onkeydown };
}
