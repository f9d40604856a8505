// Chords for a melody: its versions one under another, and the reason for any chord.

import { keyOf } from "../parts/chart.js";
import { form, fromAddress } from "../parts/form.js";
import { playButton, sounding } from "../parts/player.js";
import { answered, balance, button, downloadButton, h, inFull, lines } from "../parts/ui.js";
import { musical } from "../parts/words.js";
import { create, useAnswer } from "../server.js";
import { adjust, ask, store } from "../store.js";
import { useFollowing } from "./analysis.js";
import { panel } from "./panel.js";
import { systems } from "./sheet.js";

const FORMATS = { musicxml: "MusicXML", html: "To print", chordpro: "ChordPro", midi: "MIDI" };
const STYLES = [["", "guessed"], "classical", "jazz", "pop", "blues"];
const WISHES = { style: "", hold: "", require: "", forbid: "", rules: "", afresh: "" };

function card(route, { version, chords, substitutions }) {
  const isChosen = (index) =>
    version === store.parameters.version && String(index + 1) === store.parameters.chord;
  const cell = (index) =>
    chords[index].root === null
      ? h("span.held", {}, chords[index].name)
      : button(
          h("b", {}, musical(chords[index].name)),
          () => adjust({ version, chord: index + 1, instead: "" }),
          index === sounding(version) ? "reading.sounding" : "reading",
          { "aria-pressed": isChosen(index) },
        );
  const keep = () => create(...route("/harmonize/keep", { version }), {});
  return h(
    "div.card.version",
    { key: version },
    h(
      "p.bar",
      {},
      h("strong", {}, version.replace(/^other(\d)/, "alternative $1")),
      playButton("Play", version, chords),
      button("Keep in my library", keep, "keep"),
      h("span.end"),
      Object.entries(FORMATS).map(([format, label]) =>
        downloadButton(label, ...route("/harmonize/download", { version, format })),
      ),
    ),
    systems(chords, cell),
    substitutions.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, "Changes to the lead sheet"),
        lines(substitutions.map(({ printedBar, text }) => `Bar ${printedBar}: ${text}`)),
      ),
  );
}

function reasonPanel(why, hold) {
  const fields = form("rival", { chord: "" });
  const submit = ({ chord }, action) => {
    if (action === "compare") return adjust({ instead: chord });
    fields.clear();
    hold(`${why.bar}:${why.beat}`, chord);
  };
  return panel(
    why?.name ? `${musical(why.name)} in bar ${why.printedBar}` : "",
    () => adjust({ version: "", chord: "", instead: "" }),
    answered(why, () => [
      h("div.plain", { "aria-live": "polite" }, lines(why.plain)),
      why.instead && inFull(balance(why.name, why.instead.name, why)),
    ]),
    fields.element(
      "form.chips",
      submit,
      fields.text(
        "chord",
        "",
        { "aria-label": "Another chord", placeholder: "chord", size: 8, required: true },
        "music",
      ),
      h("button", { value: "compare" }, "Compare"),
      h("button", { value: "hold", disabled: !why?.name }, "Hold"),
    ),
  );
}

export function Harmonise({ piece }) {
  const wishes = fromAddress(WISHES);
  const key = piece.corrections.findLast((own) => own.name === "key")?.value;
  const route = (path, more) => piece.route(path, { ...wishes, key, ...more });
  const { version, chord, instead } = store.parameters;
  const tune = useAnswer(...route("/harmonize"), { version: "", about: "Harmonising" });
  const [path, asked] = route("/harmonize/explain", { version, chord, instead });
  const why = useAnswer(chord && tune?.versions && path, asked, { version: "" });
  const fields = form(`wishes ${piece.address.document}`, wishes);
  const submit = (values) => {
    fields.clear();
    ask("piece", { ...piece.address, tab: "harmonise", ...values });
  };
  const hold = (place, symbol) => {
    const others = wishes.hold.split(/[\s,;]+/).filter((own) => !own.startsWith(`${place}=`));
    submit({ ...fields.values(), hold: [...others, `${place}=${symbol}`].join(" ").trim() });
  };
  const stage = useFollowing(version, chord);
  return [
    fields.element(
      "form.bar.wishes",
      submit,
      fields.select("style", "Style", STYLES, { submits: true }),
      fields.text("hold", "Hold", { size: 12, placeholder: "4=G7 8:3=C" }),
      fields.text("require", "Require", { size: 8, placeholder: "ii V I" }),
      fields.text("forbid", "Forbid", { size: 8, placeholder: "V IV" }),
      fields.text("rules", "Weigh", { size: 8, placeholder: "2 IV iv" }),
      !piece.melody && fields.check("afresh", "Ignore its chords", { submits: true }),
      h("button.primary", {}, "Harmonise"),
    ),
    h(
      `div.beside.${chord ? "with-panel" : ""}`,
      {},
      h(
        "div.stage",
        { ref: stage },
        answered(tune, () => [
          h("p.quiet", {}, `In ${keyOf(tune)}, as ${tune.style}.`),
          tune.versions.map((own) => card(route, own)),
        ]),
      ),
      chord
        ? reasonPanel(why && { ...why, warnings: [] }, hold)
        : h(
            "aside.hint.idle",
            {},
            "Choose a chord for its reason, to compare it with another, or to hold that one.",
          ),
    ),
  ];
}
