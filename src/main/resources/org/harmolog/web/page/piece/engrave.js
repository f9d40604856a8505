// Engraves MusicXML with Verovio, which is loaded when a score is first shown.

/** Verovio's units to a pixel. */
const UNITS = 2.6;
let toolkit;

async function load() {
  try {
    const [core, api] = await Promise.all(
      ["verovio-module", "verovio"].map((name) => import(`../engraver/${name}.mjs`)),
    );
    return new api.VerovioToolkit(await core.default());
  } catch {
    throw new Error("this Harmolog was built without npm, which fetches the engraver.");
  }
}

/** Signs within text, such as the note of a metronome mark, are in a font that the SVG's style holds. */
function addFonts(svg) {
  for (const [, name, data] of svg.matchAll(
    /font-family: '(\w+)';\s*src: url\(data:[^,]*,([^)]*)\)/g,
  )) {
    if ([...document.fonts].some((font) => font.family.replaceAll('"', "") === name)) continue;
    const bytes = Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0));
    document.fonts.add(new FontFace(name, bytes));
  }
}

/** A score's own text reaches the page only through Verovio, which escapes it. Its styles and links are left out. */
function page(svg) {
  svg.match(/<style[^]*?<\/style>/g)?.forEach(addFonts);
  const plain = svg
    .replace(/<style[^]*?<\/style>/g, "")
    .replace(/ style="[^"]*"/g, "")
    .replace(/<\/?a\b[^>]*>/g, "");
  return document.importNode(
    new DOMParser().parseFromString(plain, "image/svg+xml").documentElement,
    true,
  );
}

/** The pages of a score as SVG elements, for a width in pixels. */
export async function engrave(musicXml, width) {
  toolkit ??= await load();
  toolkit.setOptions({
    pageWidth: Math.round(UNITS * Math.max(440, width)),
    adjustPageHeight: true,
    svgViewBox: true,
    breaks: "auto",
    header: "none",
    footer: "none",
    expandNever: true,
  });
  if (!toolkit.loadData(musicXml)) throw new Error("the engraver cannot read them.");
  return Array.from({ length: toolkit.getPageCount() }, (_, at) =>
    page(toolkit.renderToSVG(at + 1)),
  );
}
