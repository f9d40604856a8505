// A piece as a file for another program, or on paper.

import { form } from "../parts/form.js";
import { button, downloadButton, h } from "../parts/ui.js";
import { musical } from "../parts/words.js";
import { ofDocument } from "../server.js";
import { sheet } from "./sheet.js";
import { Staves } from "./staves.js";

const TONICS = "C C# Db D Eb E F F# Gb G G# Ab A Bb B".split(" ");
const FORMATS = {
  chart: "Chart as text",
  html: "Lead sheet to print",
  chordpro: "ChordPro",
  musicxml: "MusicXML lead sheet",
  midi: "MIDI",
  score: "The score with its numerals",
  romantext: "RomanText",
  dcml: "DCML table",
  lab: "Timed chords (.lab)",
  jams: "JAMS",
};

export function Saving({ piece }) {
  const { document, formats } = piece;
  const fields = form(`saving ${document.id}`, { transpose: "", analyses: "" });
  const file = (format) =>
    h(
      "span",
      { "data-format": format },
      downloadButton(FORMATS[format], ...piece.route("/download", { format, ...fields.values() })),
    );
  const tonics = [["", "as written"], ...TONICS.map((tonic) => [tonic, musical(tonic)])];
  return [
    h(
      "div.card.saving",
      {},
      h("h3", {}, "Download, with your corrections"),
      h(
        "p.bar",
        {},
        fields.select("transpose", "Tonic", tonics),
        fields.check("analyses", "Numerals on the lead sheet"),
      ),
      h(
        "p.bar",
        {},
        formats.map(file),
        document.id !== "corpus" &&
          downloadButton("The original file", ofDocument(document.id, "/original")),
      ),
      h("p", {}, button("Print the analysis", print, "primary")),
    ),
    h(
      "div.card.stage",
      { inert: true },
      document.kind === "score"
        ? h(Staves, { piece, notes: [] })
        : sheet(piece, { range: null, lit: [], playing: -1 }),
    ),
  ];
}
