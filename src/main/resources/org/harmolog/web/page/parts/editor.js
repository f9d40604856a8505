// An editor for Prolog, which colours it and completes the names of predicates.

import { CodeMirror, useLayoutEffect, useRef } from "../libraries.js";
import { send } from "../server.js";
import { store } from "../store.js";
import { h } from "./ui.js";

const MOST_HINTS = 40;
let known = { revision: null, predicates: Promise.resolve([]) };

CodeMirror.defineSimpleMode("prolog", {
  start: [
    { regex: /%.*/, token: "comment" },
    { regex: /\/\*/, token: "comment", next: "comment" },
    { regex: /0'(?:\\.|.)|\d+(?:\.\d+)?/, token: "number" },
    { regex: /'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?/, token: "string" },
    { regex: /[A-Z_]\w*/, token: "variable" },
    { regex: /[a-z]\w*(?=\()/, token: "def" },
    { regex: /[a-z]\w*/, token: "atom" },
    { regex: /[-+*/\\^<>=~:?@#&!;|]+/, token: "keyword" },
  ],
  comment: [
    { regex: /.*?\*\//, token: "comment", next: "start" },
    { regex: /.*/, token: "comment" },
  ],
});

function predicates() {
  const { revision } = store.library;
  if (known.revision !== revision) {
    const answer = send("api/predicates", { job: crypto.randomUUID() });
    known = { revision, predicates: answer.then((own) => own.predicates ?? []) };
  }
  return known.predicates;
}

async function hints(editor) {
  const all = await predicates();
  const to = editor.getCursor();
  const { string, start, type } = editor.getTokenAt(to);
  const typed = ["atom", "def"].includes(type) ? string.slice(0, to.ch - start) : null;
  const fitting = all.filter(({ name }) => typed && name.startsWith(typed));
  const list = fitting.some(({ name }) => name === typed) ? [] : fitting.slice(0, MOST_HINTS);
  return {
    list: list.map(({ name, arity }) => ({ text: name, displayText: `${name}/${arity}` })),
    from: { line: to.line, ch: start },
    to,
  };
}

const complete = (editor) => editor.showHint({ hint: hints, completeSingle: false });

/** Ctrl+Enter submits the form around it, and so does Enter if it is a `goal`. Tab leaves it. */
export function Editor({ value, onchange, label, goal = false }) {
  const host = useRef();
  const editor = useRef();
  const latest = useRef();
  latest.current = onchange;
  useLayoutEffect(() => {
    const submit = () => host.current.closest("form").requestSubmit();
    const own = CodeMirror(host.current, {
      value,
      mode: "prolog",
      lineNumbers: !goal,
      lineWrapping: true,
      matchBrackets: true,
      dragDrop: false,
      viewportMargin: Infinity,
      screenReaderLabel: label,
      extraKeys: {
        Tab: false,
        "Shift-Tab": false,
        "Ctrl-Space": complete,
        "Ctrl-Enter": submit,
        "Cmd-Enter": submit,
        ...(goal && { Enter: submit, "Shift-Enter": "newlineAndIndent" }),
      },
    });
    own.on("change", (_, { origin }) => origin !== "setValue" && latest.current(own.getValue()));
    own.on("inputRead", (_, { text }) => /^[a-z_]$/.test(text.join("")) && complete(own));
    editor.current = own;
    return () => own.closeHint();
  }, []);
  useLayoutEffect(() => {
    if (editor.current.getValue() !== value) editor.current.setValue(value);
  });
  return h(`div.editor.${goal ? "goal" : ""}`, { ref: host });
}
