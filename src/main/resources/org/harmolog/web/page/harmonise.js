// Chords for a melody: its versions one under another, and the reason for any chord.

import { bars, keyOf } from "./chart.js";
import { playButton } from "./player.js";
import {
  address,
  balance,
  byId,
  chordField,
  control,
  fill,
  h,
  inFull,
  lines,
  musical,
  onFile,
  request,
} from "./ui.js";

const FORMATS = {
  musicxml: "MusicXML",
  html: "a page to print",
  chordpro: "ChordPro",
  midi: "MIDI",
};
const status = byId("harmonise-status");
let melody;

async function harmonise(piece = 1) {
  if (!melody) return fill(status, "Choose a melody first.");
  const options = { name: melody.name, piece, afresh: control("harmonise-afresh").checked };
  for (const name of ["style", "key", "hold", "require", "forbid", "rules"])
    options[name] = control(`harmonise-${name}`).value;
  const result = await request(status, null, "api/harmonize", options, melody);
  if (!result) return;
  fill(byId("harmonise-reason"));
  fill(
    byId("harmonise-result"),
    h("h2", {}, result.title, h("span.quiet", {}, ` ${keyOf(result)}, ${result.style}`)),
    result.titles.length > 1 &&
      h(
        "select",
        {
          id: "harmonise-piece",
          "aria-label": "The tune",
          onchange: () => harmonise(chosenPiece()),
        },
        result.titles.map((title, index) =>
          h("option", { value: index + 1, selected: index + 1 === piece }, title),
        ),
      ),
    result.versions.map(card),
  );
}

const chosenPiece = () => Number(control("harmonise-piece")?.value ?? 1);

function card({ version, chords, substitutions }) {
  const buttons = chords.map((chord, index) =>
    chord.root === null
      ? h("span.held", {}, chord.name)
      : h(
          "button.reading",
          { onclick: () => explain(version, index + 1) },
          h("b", {}, musical(chord.name)),
        ),
  );
  return h(
    "div.card.version",
    {},
    h(
      "p.bar",
      {},
      h("strong", {}, version),
      playButton("Play", chords, (index) => buttons[index]),
      h("span.quiet.end", {}, "Download"),
      Object.entries(FORMATS).map(([format, label]) =>
        h("a", { href: address("api/harmonize/download", { version, format }) }, label),
      ),
    ),
    h(
      "div.sheet",
      {},
      bars(chords, buttons).map((bar) =>
        h(
          "div.stave",
          {},
          h("small.place", {}, String(bar.number)),
          h("div.readings", {}, bar.cells.length ? bar.cells : h("span.held", {}, "%")),
        ),
      ),
    ),
    substitutions.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, "Changes to the lead sheet"),
        lines(substitutions.map(({ printedBar, text }) => `Bar ${printedBar}: ${text}`)),
      ),
  );
}

async function explain(version, chord, instead = "") {
  const reason = await request(status, null, "api/harmonize/explain", { version, chord, instead });
  if (!reason) return;
  const hold = (symbol) => {
    const field = control("harmonise-hold");
    field.value = `${field.value} ${reason.bar}:${reason.beat}=${symbol}`.trim();
    harmonise(chosenPiece());
  };
  fill(
    byId("harmonise-reason"),
    h(
      "div.card",
      {},
      h(
        "h2",
        {},
        `${musical(reason.name)} in bar ${reason.printedBar}`,
        h("span.quiet", {}, ` ${version}`),
      ),
      lines(reason.plain),
      chordField("Another chord", {
        Compare: (symbol) => explain(version, chord, symbol),
        Hold: hold,
      }),
      reason.instead && inFull(balance(reason.name, reason.instead.name, reason)),
    ),
  );
}

onFile(byId("harmonise-view"), byId("harmonise-file"), (file) => {
  melody = file;
  harmonise();
});
byId("harmonise-form").addEventListener("submit", (event) => {
  event.preventDefault();
  harmonise(chosenPiece());
});
