// A score with its numerals beneath. A numeral can be questioned and corrected.

import { engrave } from "./engrave.js";
import {
  address,
  api,
  balance,
  byId,
  chordField,
  fill,
  h,
  inFull,
  lines,
  musical,
  onFile,
  request,
} from "./ui.js";

const TICKS = 48;
/** A note that was played is engraved up to this many quarters from its true time. */
const SLACK = 0.07;
const status = byId("score-status");
const result = byId("score-result");

/** Marks the notes of a chord, and names the role of each. */
function mark(index, notes) {
  for (const numeral of result.querySelectorAll("[data-chord]"))
    numeral.setAttribute(
      "aria-pressed",
      String(numeral.getAttribute("data-chord") === String(index)),
    );
  for (const head of result.querySelectorAll("g.note[id^='note-']")) {
    const [ticks, pitch] = head.id.split("-").slice(1).map(Number);
    const time = ticks / TICKS + SLACK;
    const note = notes.find((own) => own.pitch === pitch && own.from <= time && time < own.to);
    head.classList.toggle("chord-tone", note?.role === "chord tone");
    head.classList.toggle("non-chord", Boolean(note) && note.role !== "chord tone");
  }
}

async function explain(index, chord, instead) {
  const parameters = { index: index + 1 };
  const why = await request(status, instead, "api/score/explain", {
    ...parameters,
    ...(instead && { instead }),
  });
  if (!why) return;
  mark(index, why.scoreNotes);
  const correct = async (numeral) => {
    const score = await request(
      status,
      numeral,
      "api/score/correct",
      { ...parameters, numeral },
      "",
    );
    if (score) show(score, chord);
  };
  fill(
    byId("score-reason"),
    h(
      "div.card",
      {},
      h(
        "h2",
        {},
        `${musical(chord.numeral)} in ${musical(chord.localKey)}, bar ${chord.printedBar}`,
      ),
      chord.corrected && h("p.quiet", {}, "As you corrected it."),
      h("div.plain", {}, lines(why.plain)),
      chordField(
        "Another numeral or key",
        { Compare: (text) => explain(index, chord, text), Correct: correct },
        "V7/V or G: I",
      ),
      chord.corrected &&
        h("p.chips", {}, h("button", { onclick: () => correct("") }, "Undo the correction")),
      inFull(
        lines(why.sentences),
        balance(chord.numeral, why.instead.numeral, why),
        h("h3", {}, "The key"),
        lines(why.keyReason.sentences),
        balance(why.keyReason.key, why.keyReason.instead, why.keyReason),
      ),
    ),
  );
}

/** Lists the faults of the score, and of any numerals that are typed. Choosing one shows its notes. */
async function check(against) {
  const found = await request(status, against, "api/score/check", against ? { against } : {});
  if (!found) return;
  mark(
    -1,
    found.findings.flatMap((finding) => finding.notes),
  );
  const line = (finding) =>
    h(
      "p.finding",
      {},
      h(
        "button",
        { onclick: () => mark(-1, finding.notes) },
        `Bar ${finding.printedBar}, beat ${finding.beat}`,
      ),
      ` ${finding.text}.`,
    );
  fill(
    byId("score-reason"),
    h(
      "div.card",
      {},
      h("h2", {}, `Faults: ${found.findings.length || "none"}`),
      found.pieces[0].voices === 0 &&
        h("p.quiet", {}, "It is in no fixed number of voices, so its part-writing is not checked."),
      found.findings.map(line),
      chordField("Numerals to check", { "Check numerals": check }, "C: I IV | V7 | I"),
    ),
  );
}

/** Makes an engraved numeral behave as a button. */
function arm(element, index, chord) {
  const open = () => explain(index, chord);
  element.setAttribute("data-chord", index);
  element.setAttribute("role", "button");
  element.setAttribute("tabindex", "0");
  element.classList.toggle("corrected", chord.corrected);
  element.addEventListener("click", open);
  element.addEventListener("keydown", (event) => event.key === "Enter" && open());
  return element;
}

async function staves({ musicXml, chords }) {
  try {
    const pages = await engrave(musicXml, result.clientWidth);
    for (const numeral of pages.flatMap((page) => [...page.querySelectorAll("g.harm")])) {
      const index = Number(numeral.getAttribute("class").match(/chord-(\d+)/)[1]);
      arm(numeral, index, chords[index]);
    }
    return pages;
  } catch (error) {
    const label = (chord) =>
      `${chord.printedBar}  ${musical(chord.localKey)}: ${musical(chord.numeral)}`;
    return [
      h("p.quiet", {}, `The notes cannot be shown: ${error.message}`),
      h(
        "p.chips",
        {},
        chords.map((chord, index) => arm(h("span.music", {}, label(chord)), index, chord)),
      ),
    ];
  }
}

/** Draws a score, and opens the reason at the place of a chord, if one is given. */
async function show(score, place) {
  const pages = await staves(score);
  const names = { score: "MusicXML", romantext: "RomanText", dcml: "DCML" };
  const downloads = Object.entries(names).map(([format, name]) =>
    h("a", { href: address("api/score/download", { format }) }, name),
  );
  fill(
    result,
    h(
      "div.card",
      {},
      h(
        "div.bar",
        {},
        h("h2", {}, score.title),
        h("span.music", {}, musical(score.key)),
        h("button.check", { onclick: () => check() }, "Check"),
        h("span.bar.quiet.end", {}, "Download", downloads),
      ),
      h("div.engraved", {}, pages),
    ),
  );
  const open = score.chords.findLastIndex(
    (chord) => place && chord.bar === place.bar && chord.beat <= place.beat,
  );
  if (open >= 0) explain(open, score.chords[open]);
  else
    fill(
      byId("score-reason"),
      h("p.quiet", {}, "Click a numeral to see its notes and its reason."),
    );
}

/** After a reload, the server still has the score and the corrections. */
export async function restore() {
  if (result.hasChildNodes()) return;
  const score = await api("api/score");
  if (score.chords) show(score);
}

onFile(byId("score-view"), byId("score-file"), async (file) => {
  const score = await request(status, null, "api/score", { name: file.name }, file);
  if (score) show(score);
});
