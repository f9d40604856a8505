// What to learn, and from which pieces. Whatever is learned becomes a document.

import { fileButton, form, fromAddress } from "../parts/form.js";
import { SCOPE, scopeFields, scoped, useLabels } from "../parts/scope.js";
import { answered, h } from "../parts/ui.js";
import { create, linkTo, useAnswer } from "../server.js";
import { ask, go, store } from "../store.js";
import { Classification } from "./classify.js";
import { typical } from "./passages.js";

const MODELS = [["weighted", "weighted rules"], "tree", "forest"];
const PASSAGE_LABEL = "deceptive=V vi";
const FIELDS = {
  ...SCOPE,
  each: "",
  label: "",
  about: "",
  pastOnly: "",
  numeric: "",
  bias: "",
  model: "weighted",
  folds: "",
  groupBy: "",
  rounds: "",
  againstModel: "",
  againstBias: "",
  class: "",
};

/** What a form asks for, with the label and the vocabulary that suit it where it names none. */
function task(values, corpus) {
  const passages = !["", "piece"].includes(values.each.trim());
  const labels = [...new Set([...corpus.labels, ...corpus.numberLabels])];
  const chosen = [values.label, "genre", labels[0]].find((own) => labels.includes(own)) ?? "";
  const label = passages ? values.about.trim() || PASSAGE_LABEL : chosen;
  const mayBeNumber = passages || corpus.numberLabels.includes(label);
  const mustBeNumber = !passages && mayBeNumber && !corpus.labels.includes(label);
  const numeric = mustBeNumber || (mayBeNumber && Boolean(values.numeric));
  const biases = corpus.biases.filter((name) => name.startsWith("passage") === passages);
  const usual = numeric && !passages ? "measured" : biases[0];
  const parameters = {
    ...scoped(values),
    label,
    bias: biases.includes(values.bias) ? values.bias : usual,
    ...(passages && { each: values.each, pastOnly: values.pastOnly }),
  };
  return { passages, labels, biases, numeric, mayChoose: mayBeNumber && !mustBeNumber, parameters };
}

const suggestions = (id, values) =>
  h(
    "datalist",
    { id },
    [...new Set(values)].map((value) => h("option", { value })),
  );

function validationFields(fields, corpus, biases) {
  const groups = new Set([...corpus.allLabels, "corpus", "file", "title"]);
  const none = ["", "no other"];
  return h(
    "details.testing",
    {},
    h("summary", {}, "How it is tested"),
    h(
      "p.bar",
      {},
      fields.text("folds", "Folds", { type: "number", min: 2, max: 1000, placeholder: "5" }),
      fields.select("groupBy", "by", [["", "piece"], ...groups]),
      fields.text("rounds", "Rounds", { type: "number", min: 1, max: 20, placeholder: "1" }),
      fields.select("againstModel", "Against the model", [none, ...MODELS]),
      fields.select("againstBias", "or the vocabulary", [none, ...biases]),
    ),
  );
}

function induction() {
  const fields = form("induce", { corpus: "" });
  const induce = async (chosen) => {
    const files = await Promise.all(
      chosen.map(async (file) => ({ name: file.name, text: await file.text() })),
    );
    const options = { body: JSON.stringify(files), about: "Learning clauses" };
    create("api/induce", { ...fields.values(), keep: true }, options);
  };
  return h(
    "div.card",
    {},
    h("h3", {}, "Clauses for any predicate"),
    h("p", {}, "Choose all the files of a task for Popper, Aleph or ACE."),
    h(
      "p.bar",
      {},
      fields.check("corpus", "With the facts of the corpus"),
      fileButton("Choose its files", induce, { id: "induce-files" }),
    ),
  );
}

function teaching() {
  const words = store.library.documents.filter(({ kind }) => kind === "word");
  return h(
    "div.card",
    {},
    h("h3", {}, "Teach it by pointing"),
    h(
      "p",
      {},
      "Open any piece, choose a few bars, and say that they are an example. Harmolog offers a rule, and asks about the doubtful passages.",
    ),
    h(
      "p.bar",
      {},
      words.map((word) => h("a", { href: linkTo(word) }, word.title)),
    ),
  );
}

export function Learn() {
  const asked = fromAddress(FIELDS);
  const fields = form("learn", asked);
  const corpus = useLabels(fields);
  const { passages, labels, biases, numeric, mayChoose, parameters } = task(
    fields.values(),
    corpus,
  );
  const traits = useAnswer(
    store.parameters.ask === "typical" && "api/characterize",
    { ...task(asked, corpus).parameters, class: asked.class },
    { body: "", about: "Finding what is typical" },
  );
  const submit = (values, pressed) => {
    fields.clear();
    if (pressed === "typical") return ask("learn", { ...values, ask: "typical" });
    go("learn", values, { replace: true });
    const { model, folds, groupBy, rounds, againstModel, againstBias } = values;
    create(
      numeric ? "api/learn/number" : "api/learn",
      { ...parameters, model, folds, groupBy, rounds, againstModel, againstBias, keep: true },
      { about: `Learning ${parameters.label}` },
    );
  };
  return [
    fields.element(
      "form.card.learning",
      submit,
      h("h3", {}, "Rules from labelled pieces or passages"),
      scopeFields(fields),
      h(
        "p.bar",
        {},
        fields.text("each", "For each", {
          list: "units",
          size: 10,
          placeholder: "piece",
          title: "A unit such as chord or bar, or a progression such as V7",
        }),
        passages
          ? [
              fields.text("about", "learn", {
                list: "abouts",
                size: 18,
                placeholder: PASSAGE_LABEL,
                title: "A mark, section, a label, or a progression",
              }),
              fields.check("pastOnly", "from the past only"),
            ]
          : fields.select("label", "learn", labels, { value: parameters.label }),
        mayChoose && fields.check("numeric", "as a number"),
        fields.select("bias", "Vocabulary", biases, { value: parameters.bias }),
        fields.select("model", "Model", MODELS),
        h("button.primary", { disabled: !parameters.label }, "Learn"),
      ),
      !parameters.label &&
        h(
          "p.quiet",
          {},
          "These pieces have no label to learn. Take them beside the corpus and learn their source, or learn about each chord.",
        ),
      passages &&
        h(
          "p.bar",
          {},
          fields.text("class", "Or describe the class", { size: 8 }),
          h("button", { value: "typical" }, "What is typical"),
        ),
      validationFields(fields, corpus, biases),
      suggestions("units", ["piece", ...corpus.units]),
      suggestions("abouts", ["section", "cadence", ...labels]),
    ),
    answered(traits, typical),
    h(Classification),
    h("div.columns.wider", {}, teaching(), induction()),
  ];
}
