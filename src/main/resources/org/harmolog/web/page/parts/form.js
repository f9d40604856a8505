// Forms whose fields show the address or a document, until the user types something else.

import { setDrafts, store } from "../store.js";
import { h } from "./ui.js";

/**
 * A form. What is typed in it lasts through a reload, and gives way once `current` changes.
 *
 * @param {string} id
 * @param {Record<string, string>} current the value of each field before anything is typed
 * @param {boolean} lasting whether it stays even then, until it is saved or discarded
 */
export function form(id, current, lasting = false) {
  const key = (name) => `${id} ${name}`;
  const value = (name) => {
    const draft = store.drafts[key(name)];
    return draft && (lasting || draft.base === current[name]) ? draft.value : current[name];
  };
  const set = (name, typed) =>
    setDrafts({ ...store.drafts, [key(name)]: { base: current[name], value: typed } });
  const values = () => Object.fromEntries(Object.keys(current).map((name) => [name, value(name)]));
  const clear = () =>
    setDrafts(
      Object.fromEntries(Object.entries(store.drafts).filter(([own]) => !own.startsWith(key("")))),
    );
  const labelled = (label, control) => (label ? h("label", {}, `${label} `, control) : control);
  const typing = (name) => ({
    name,
    value: value(name),
    oninput: (event) => set(name, event.target.value),
    spellcheck: false,
    autocapitalize: "off",
    autocomplete: "off",
  });

  return {
    value,
    values,
    set,
    clear,

    /** The element. `submit` gets the values, and that of the button that was pressed. */
    element: (tag, submit, ...children) =>
      h(
        tag,
        {
          onsubmit: (event) => {
            event.preventDefault();
            submit(values(), event.submitter?.value);
          },
        },
        ...children,
      ),

    text: (name, label, more = {}, kind = "") =>
      labelled(label, h(`input.${kind}`, { ...typing(name), ...more })),

    area: (name, more) =>
      h("textarea", {
        ...typing(name),
        wrap: "off",
        onkeydown: (event) =>
          event.key === "Enter" &&
          (event.ctrlKey || event.metaKey) &&
          event.target.form.requestSubmit(),
        ...more,
      }),

    /** `options` are values, or pairs of a value and its words. With `submits`, a choice is enough. */
    select: (name, label, options, { submits, ...more } = /** @type {any} */ ({})) =>
      labelled(
        label,
        h(
          "select",
          {
            name,
            value: value(name),
            onchange: (event) => {
              set(name, event.target.value);
              if (submits) event.target.form.requestSubmit();
            },
            ...more,
          },
          options.map((option) => {
            const [own, words] = Array.isArray(option) ? option : [option, option];
            return h("option", { key: own, value: own }, words);
          }),
        ),
      ),

    check: (name, label, { submits = false } = {}) =>
      h(
        "label",
        {},
        h("input", {
          type: "checkbox",
          name,
          checked: value(name) === "true",
          onchange: (event) => {
            set(name, event.target.checked ? "true" : "");
            if (submits) event.target.form.requestSubmit();
          },
        }),
        ` ${label}`,
      ),
  };
}

/** The values that the address gives to some fields, with their defaults where it gives none. */
export const fromAddress = (defaults) =>
  Object.fromEntries(
    Object.entries(defaults).map(([name, usual]) => [name, store.parameters[name] ?? usual]),
  );

/** A button that opens the browser's choice of files. */
export const fileButton = (label, take, more = {}) =>
  h(
    "label.file",
    {},
    label,
    h("input", {
      type: "file",
      multiple: true,
      onchange: (event) => {
        const files = [...event.target.files];
        // The same file must be taken again once it has been mended.
        event.target.value = "";
        if (files.length > 0) take(files);
      },
      ...more,
    }),
  );
