// A recording along one timeline: its waveform, chords, keys, chroma and scales.

import { WaveSurfer, useLayoutEffect, useRef } from "../libraries.js";
import { button, classes, h } from "../parts/ui.js";
import { clock, musical, percent } from "../parts/words.js";
import { adjust, store } from "../store.js";
import { pick, pickable, picking, within } from "./picking.js";
import { correctedChords } from "./sheet.js";

/** In pixels a second. */
const ZOOMS = [3, 6, 12, 24, 48, 96, 192];
const USUAL_ZOOM = 48;
const WIDEST = 60_000;
const NAME_ROWS = 3;
const LETTER = 9;
const NOTES = ["C", "D♭", "D", "E♭", "E", "F", "F♯", "G", "A♭", "A", "B♭", "B"];
const SCALES = NOTES.map((_, row) =>
  row === 6 ? "home" : `${Math.abs(row - 6)}${row < 6 ? "♭" : "♯"}`,
);

function Waveform({ recording, timeline, zoom }) {
  const host = useRef();
  const wave = useRef();
  useLayoutEffect(() => {
    wave.current = WaveSurfer.create({
      container: host.current,
      backend: "MediaElement",
      height: 72,
      pixelRatio: 1,
      normalize: true,
      interact: false,
      autoCenter: false,
      hideScrollbar: true,
      scrollParent: true,
      fillParent: false,
      minPxPerSec: zoom,
      waveColor: "#8d99a8",
      progressColor: "#4a86c8",
      cursorColor: "#d1493f",
    });
    const peaks = timeline.peaks.flatMap((peak) => [peak, -peak]);
    wave.current.load(recording, peaks, "auto", timeline.seconds);
    return () => wave.current.destroy();
  }, []);
  useLayoutEffect(() => wave.current.zoom(zoom), [zoom]);
  return h("div.waveform", { ref: host, role: "img", "aria-label": "The waveform" });
}

function Grid({ name, columns, rows }) {
  const canvas = useRef();
  useLayoutEffect(() => {
    const pen = canvas.current.getContext("2d");
    pen.clearRect(0, 0, columns.length, rows.length);
    pen.fillStyle = getComputedStyle(canvas.current).color;
    columns.forEach((column, x) =>
      column.forEach((value, row) => {
        pen.globalAlpha = value;
        pen.fillRect(x, rows.length - 1 - row, 1, 1);
      }),
    );
  }, [columns, document.documentElement.dataset.theme]);
  return [
    h(
      "div.axis",
      {},
      rows.toReversed().map((row) => h("span", {}, row)),
    ),
    h(`canvas.${name}`, {
      ref: canvas,
      width: columns.length,
      height: rows.length,
      role: "img",
      "aria-label": name,
    }),
  ];
}

/** For each chord, the first row in which its whole name has room, or -1. No name is ever cut. */
function nameRows(chords, zoom) {
  const free = Array(NAME_ROWS).fill(0);
  return chords.map(({ name, start }) => {
    const row = free.findIndex((x) => x <= start * zoom);
    if (row >= 0) free[row] = start * zoom + LETTER * (name.length + 1);
    return row;
  });
}

export function Timeline({ piece, timeline, recording, shown }) {
  const { chords } = piece.chart;
  const { seconds } = timeline;
  const zooms = ZOOMS.filter((own, at) => at === 0 || own * seconds <= WIDEST);
  const asked = Number(store.parameters.zoom);
  const zoom = zooms.includes(asked) ? asked : Math.min(USUAL_ZOOM, zooms.at(-1));
  const frame = useRef();
  const middle = useRef(0);
  useLayoutEffect(() => {
    frame.current.scrollLeft = middle.current * zoom - frame.current.clientWidth / 2;
  }, [zoom]);
  const zoomButton = (label, step) => {
    const other = zooms[zooms.indexOf(zoom) + step];
    const apply = () => {
      middle.current = (frame.current.scrollLeft + frame.current.clientWidth / 2) / zoom;
      adjust({ zoom: other });
    };
    return button(label, apply, step > 0 ? "zoom-in" : "", { disabled: !other });
  };
  const span = (start, end) => ({
    "--from": `${start * zoom}px`,
    "--width": `${(Math.min(end, seconds) - start) * zoom}px`,
  });
  const corrected = correctedChords(piece);
  const rows = nameRows(chords, zoom);
  const segment = (chord, index) =>
    h(
      `button.${classes({
        corrected: corrected.has(index),
        lit: shown.lit.some((match) => within(match, index)),
        sounding: index === shown.playing,
      })}`,
      {
        type: "button",
        ...span(chord.start, chord.end),
        ...pickable(shown.range, index),
        "--share": `${100 * piece.heard[index].confidence}%`,
        "--row": rows[index],
        title: `${musical(chord.name)} at ${clock(chord.start)}, confidence ${percent(piece.heard[index].confidence)}`,
      },
      rows[index] >= 0 && h("span", {}, musical(chord.name)),
    );
  const keys = chords.filter((chord, at) => chord.localKey !== chords[at - 1]?.localKey);
  const step = zoom >= 12 ? 5 : 30;
  const ticks = Array.from({ length: Math.ceil(seconds / step) }, (_, at) => step * at);
  const point = (event) => {
    const time = (event.clientX - event.currentTarget.getBoundingClientRect().left) / zoom;
    if (recording) recording.currentTime = time;
    pick(Math.max(1, chords.findLastIndex((chord) => chord.start <= time) + 1));
  };
  return [
    h(
      "p.chips.zoom",
      {},
      h("span.quiet", {}, "Each chord is filled by its confidence."),
      h("span.end"),
      zoomButton("Zoom out", -1),
      zoomButton("Zoom in", 1),
    ),
    h(
      "div.scroll",
      { ref: frame },
      h(
        "div.timeline",
        { "--width": `${Math.ceil(seconds * zoom)}px` },
        h("div.lane.chords", picking(chords.length), chords.map(segment)),
        recording && h("div", { onclick: point }, h(Waveform, { recording, timeline, zoom })),
        h(
          "div.lane.quiet",
          {},
          ticks.map((tick) => h("span", span(tick, tick + step), clock(tick))),
        ),
        h(
          "div.lane.music",
          {},
          keys.map((key, at) =>
            h("span", span(key.start, keys[at + 1]?.start ?? seconds), musical(key.localKey)),
          ),
        ),
        h(
          "details",
          {},
          h("summary", {}, "Chroma and scales"),
          h(Grid, { name: "chroma", columns: timeline.chroma, rows: NOTES }),
          h("h3", {}, "Diatonic scales"),
          h(Grid, { name: "scales", columns: timeline.scales, rows: SCALES }),
        ),
      ),
    ),
  ];
}
