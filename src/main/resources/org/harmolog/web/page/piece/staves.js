// A piece's notes, engraved with its numerals beneath. A numeral is chosen like a chord of a chart.

import { useLayoutEffect, useRef, useState } from "../libraries.js";
import { h, problem } from "../parts/ui.js";
import { useAnswer } from "../server.js";
import { engrave } from "./engrave.js";
import { pickable, picking, within } from "./picking.js";
import { correctedChords, sheet } from "./sheet.js";

const TICKS = 48;
/** A note that was played is engraved up to this many quarters from its true time. */
const SLACK = 0.07;

/** Colours some notes by their roles. One with no role is at fault. */
function colour(host, notes) {
  for (const head of host.querySelectorAll("g.note[id^='note-']")) {
    const [ticks, pitch] = head.id.split("-").slice(1).map(Number);
    const time = ticks / TICKS + SLACK;
    const note = notes.find((own) => own.pitch === pitch && own.from <= time && time < own.to);
    head.classList.toggle("chord-tone", note?.role === "chord tone");
    head.classList.toggle("non-chord", Boolean(note) && note.role !== "chord tone");
  }
}

function arm(host, piece, { range, lit, playing }) {
  const corrected = correctedChords(piece);
  for (const numeral of host.querySelectorAll("g.harm[class*='chord-']")) {
    const index = Number(numeral.getAttribute("class").match(/chord-(\d+)/)[1]);
    for (const [name, value] of Object.entries({ ...pickable(range, index), role: "button" }))
      numeral.setAttribute(name, value);
    numeral.classList.toggle("corrected", corrected.has(index));
    numeral.classList.toggle("sounding", index === playing);
    numeral.classList.toggle(
      "lit",
      lit.some((match) => within(match, index)),
    );
  }
}

/** Without `shown`, the numerals cannot be chosen. */
export function Staves({ piece, shown = null, notes }) {
  const host = useRef();
  const [drawn, setDrawn] = useState(null);
  const answer = useAnswer(...piece.route("/staves"), { version: "", about: "Engraving" });
  useLayoutEffect(() => {
    let wanted = Boolean(answer?.musicXml);
    if (wanted)
      engrave(answer.musicXml, host.current.clientWidth).then(
        (pages) => wanted && (host.current.replaceChildren(...pages), setDrawn({ answer })),
        (error) => wanted && setDrawn({ error: `The notes cannot be shown: ${error.message}` }),
      );
    return () => (wanted = false);
  }, [answer]);
  const current = Boolean(answer) && drawn?.answer === answer;
  useLayoutEffect(() => {
    if (current && shown) arm(host.current, piece, shown);
  });
  useLayoutEffect(() => {
    if (!current) return;
    colour(host.current, notes);
    host.current
      .querySelector(shown ? "[aria-pressed=true]" : ".non-chord")
      ?.scrollIntoView({ block: "nearest" });
  }, [current, JSON.stringify(notes)]);
  const failure = answer?.error ? answer : drawn?.error && drawn;
  return [
    failure && [problem(failure), shown && sheet(piece, shown)],
    h("div.engraved", {
      key: "engraved",
      ref: host,
      inert: !current,
      hidden: Boolean(failure),
      ...(shown && picking(piece.chart.chords.length)),
    }),
  ];
}
