// All that the page knows. What is shown follows from the address and from the server's documents.

/** A choice of chords or of a rival is no other place, so it leaves the music playing. */
const WITHIN_A_PLACE = ["from", "to", "instead", "version", "chord"];

export const store = {
  view: "",
  /** @type {Record<string, string>} */
  parameters: {},
  /** The last parameters of each view, to which its link leads back. */
  visited: {},
  /** Counts what has been submitted, so that a question can be asked again. */
  asked: 0,
  /** Whether the address was reached by a form of the page, and not by a link or a reload. */
  submitted: false,
  corpus: null,
  library: null,
  /** The requests of this tab that are running, and the long work of any other. */
  jobs: [],
  otherJobs: [],
  notice: null,
  /** What has been typed and not yet submitted, by form and field. */
  drafts: JSON.parse(sessionStorage.getItem("drafts") ?? "{}"),
  playing: null,
};

const listeners = [];
let waiting = false;

export const subscribe = (listener) => listeners.push(listener);

export function update(change) {
  Object.assign(store, change);
  if (waiting) return;
  waiting = true;
  queueMicrotask(() => {
    waiting = false;
    listeners.forEach((listener) => listener());
  });
}

/** A query string without the parameters that are empty. */
export const query = (parameters) =>
  String(
    new URLSearchParams(
      Object.entries(parameters).filter(
        ([, value]) => value != null && value !== "" && value !== false,
      ),
    ),
  );

export const link = (view, parameters = {}) =>
  `#${view}${query(parameters) && "?"}${query(parameters)}`;

/** The address without the choices that are made within one place. */
export function place() {
  const own = Object.entries(store.parameters).filter(([name]) => !WITHIN_A_PLACE.includes(name));
  return link(store.view, Object.fromEntries(own));
}

export function readAddress(submitted = false) {
  const [name, text] = location.hash.slice(1).split(/\?(.*)/s);
  const parameters = Object.fromEntries(new URLSearchParams(text));
  if (name === "analyse" && parameters.id)
    return go("piece", { document: "corpus", piece: parameters.id }, { replace: true });
  const view = name || "library";
  update({ view, parameters, submitted, visited: { ...store.visited, [view]: parameters } });
}

export function go(view, parameters, { replace = false, submitted = false } = {}) {
  const address = link(view, parameters);
  history[replace || address === location.hash ? "replaceState" : "pushState"](null, "", address);
  readAddress(submitted);
}

/** Goes to an address, and asks its question even if it is the present one. */
export function ask(view, parameters) {
  update({ asked: store.asked + 1, notice: null });
  go(view, parameters, { submitted: true });
}

/** Changes some parameters of the address, without a step for Back. */
export const adjust = (parameters) =>
  go(store.view, { ...store.parameters, ...parameters }, { replace: true });

export function setDrafts(drafts) {
  update({ drafts });
  try {
    sessionStorage.setItem("drafts", JSON.stringify(drafts));
  } catch {
    // With no room for them, they last until the page is loaded again.
  }
}
