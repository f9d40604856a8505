// A recording's chroma, scales, keys and chords along one timeline, in step with its playback.

import { keep, recall } from "./store.js";
import {
  address,
  api,
  balance,
  byId,
  chordField,
  clock,
  fill,
  h,
  inFull,
  lines,
  musical,
  onFile,
  percent,
  press,
  request,
} from "./ui.js";

const PIXELS_A_SECOND = 44;
const NOTES = ["C", "D♭", "D", "E♭", "E", "F", "F♯", "G", "A♭", "A", "B♭", "B"];
const SCALES = NOTES.map((_, row) =>
  row === 6 ? "home" : `${Math.abs(row - 6)}${row < 6 ? "♭" : "♯"}`,
);
const status = byId("listen-status");
const rules = /** @type {HTMLFormElement} */ (byId("listen-rules"));
const player = h("audio", { controls: "" });
const heading = h("span.bar");
const links = h("span.bar.quiet.end");
const card = h("div.card", {}, h("div.bar", {}, heading, player, links), h("div.scroll"));
let follow = () => {};
let paint = () => {};

/** Draws a grid again in the colours of the theme. */
export const repaint = () => paint();

function picture(name, columns, rows, seconds) {
  const seek = (event) => (player.currentTime = (seconds * event.offsetX) / canvas.clientWidth);
  const canvas = h(`canvas.${name}`, {
    width: columns.length,
    height: 12,
    role: "img",
    "aria-label": name,
    onclick: seek,
  });
  const draw = () => {
    const pen = canvas.getContext("2d");
    pen.clearRect(0, 0, columns.length, 12);
    pen.fillStyle = getComputedStyle(canvas).color;
    columns.forEach((column, x) =>
      column.forEach((value, row) => {
        pen.globalAlpha = value;
        pen.fillRect(x, 11 - row, 1, 1);
      }),
    );
  };
  return {
    draw,
    elements: [
      h(
        "div.axis",
        {},
        [...rows].reverse().map((row) => h("span", {}, row)),
      ),
      canvas,
    ],
  };
}

async function explain(index, chord, instead) {
  const why = await request(status, instead, "api/listen/explain", {
    index,
    ...(instead && { instead }),
  });
  if (!why) return;
  const correct = async (symbol) => {
    const heard = await request(status, symbol, "api/listen/correct", { index, chord: symbol }, "");
    if (heard) show(heard, (chord.start + chord.end) / 2);
  };
  fill(
    byId("listen-reason"),
    h(
      "div.columns",
      {},
      h(
        "div.card",
        {},
        h("h2", {}, `${musical(chord.name)} from ${clock(chord.start)} to ${clock(chord.end)}`),
        chord.corrected && h("p.quiet", {}, "As you corrected it."),
        h("div.plain", {}, lines(why.plain)),
        chordField("Another chord", {
          Compare: (symbol) => explain(index, chord, symbol),
          Correct: correct,
        }),
        chord.corrected &&
          h("p.chips", {}, h("button", { onclick: () => correct("") }, "Undo the correction")),
        h("p.quiet", {}, "A correction becomes evidence, and the other chords are inferred again."),
      ),
      h("div.card", {}, inFull(balance(chord.name, why.instead.name, why))),
    ),
  );
}

/** Draws a transcription, and opens the reason for the chord at a time, if one is given. */
function show(heard, reasonAt) {
  const { chords, seconds } = heard;
  rules.hidden = false;
  for (const field of rules.querySelectorAll("input")) field.value = heard[field.name].join("");
  const span = (start, end) => ({
    "--from": `${(100 * start) / seconds}%`,
    "--width": `${(100 * (end - start)) / seconds}%`,
  });
  const buttons = chords.map((chord, at) =>
    h(
      chord.corrected ? "button.corrected" : "button",
      {
        ...span(chord.start, chord.end),
        "--share": `${100 * chord.confidence}%`,
        title: `${musical(chord.name)} at ${clock(chord.start)}, confidence ${percent(chord.confidence)}`,
        onclick: () => {
          press(buttons, at);
          player.currentTime = chord.start;
          explain(at + 1, chord);
        },
      },
      musical(chord.name),
    ),
  );
  const keys = chords.filter((chord, at) => chord.localKey !== chords[at - 1]?.localKey);
  const ticks = Array.from({ length: Math.ceil(seconds / 5) }, (_, at) => 5 * at);
  const chroma = picture("chroma", heard.chroma, NOTES, seconds);
  const scales = picture("scales", heard.scales, SCALES, seconds);
  const playhead = h("div.playhead");
  const timeline = h(
    "div.timeline",
    {},
    h("h3", {}, "Chords, filled by confidence"),
    h("div.lane.chords", {}, buttons),
    h(
      "div.lane.music",
      {},
      keys.map((key, at) =>
        h("span", span(key.start, keys[at + 1]?.start ?? seconds), musical(key.localKey)),
      ),
    ),
    h("h3", {}, "Chroma"),
    chroma.elements,
    h("h3", {}, "Diatonic scales"),
    scales.elements,
    h(
      "div.lane.quiet",
      {},
      ticks.map((tick) => h("span", span(tick, Math.min(seconds, tick + 5)), clock(tick))),
    ),
    playhead,
  );
  timeline.style.width = `max(100%, ${Math.min(30000, PIXELS_A_SECOND * seconds)}px)`;
  const left = byId("listen-result").querySelector(".scroll")?.scrollLeft ?? 0;
  const frame = h("div.scroll", {}, timeline);
  const corrections = chords.some((chord) => chord.corrected) ? ["corrections"] : [];
  const downloads = ["lab", "jams", "musicxml", "midi", ...corrections].map((format) =>
    h("a", { href: address("api/listen/download", { format }) }, format),
  );
  // The player stays where it is in the page, since one that is taken out stops.
  if (!card.isConnected) fill(byId("listen-result"), card);
  fill(heading, h("h2", {}, heard.title), h("span.music", {}, musical(heard.key)));
  fill(links, "Download", downloads);
  card.lastChild.replaceWith(frame);
  frame.scrollLeft = left;
  paint = () => [chroma, scales].forEach((grid) => grid.draw());
  paint();
  follow = () => {
    const x = (timeline.clientWidth * player.currentTime) / seconds;
    playhead.style.left = `${x}px`;
    if (x < frame.scrollLeft || x > frame.scrollLeft + frame.clientWidth - 40)
      frame.scrollLeft = x - 60;
  };
  playhead.style.left = `${(timeline.clientWidth * player.currentTime) / seconds}px`;
  const open = chords.findIndex((chord) => chord.start <= reasonAt && reasonAt < chord.end);
  if (open < 0) return void fill(byId("listen-reason"));
  press(buttons, open);
  explain(open + 1, chords[open]);
}

function play(file) {
  URL.revokeObjectURL(player.src);
  player.hidden = !file;
  if (file) player.src = URL.createObjectURL(file);
}

/** After a reload, the server still has the chords and the corrections, and the browser has the sound. */
export async function restore() {
  const heard = await api("api/listen");
  const file = heard.chords && (await recall());
  if (!heard.chords || card.isConnected) return;
  play(file);
  show(heard);
}

function animate() {
  follow();
  if (!player.paused) requestAnimationFrame(animate);
}

player.addEventListener("play", animate);
player.addEventListener("seeked", () => follow());
player.addEventListener("error", () => (player.hidden = true));
rules.addEventListener("submit", async (event) => {
  event.preventDefault();
  const given = Object.fromEntries(new FormData(rules));
  const heard = await request(status, null, "api/listen/rules", given, "");
  if (heard) show(heard);
});
onFile(byId("listen-view"), byId("listen-file"), async (file) => {
  const heard = await request(status, null, "api/listen", { name: file.name }, file);
  if (!heard) return;
  await keep(file);
  play(file);
  fill(byId("listen-result"));
  show(heard);
});
