// The libraries that index.html loads. The build unpacks them from their jars on Maven Central.

const loaded = /** @type {any} */ (globalThis);

export const { CodeMirror, WaveSurfer } = loaded;
export const { createElement, render } = loaded.preact;
export const { useLayoutEffect, useMemo, useRef, useState } = loaded.preactHooks;
