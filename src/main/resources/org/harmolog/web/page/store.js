// Keeps the last recording in the browser, so that it still plays after a reload.

/** The result of one request to the store, or undefined if the browser allows no storage. */
function inStore(mode, action) {
  return new Promise((resolve) => {
    const opening = indexedDB.open("harmolog");
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onerror = () => resolve(undefined);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", mode);
      const asked = action(transaction.objectStore("files"));
      transaction.oncomplete = () => resolve(asked.result);
      transaction.onabort = () => resolve(undefined);
    };
  });
}

export async function keep(file) {
  // If there is no room for this one, an earlier one must not play in its place.
  await inStore("readwrite", (files) => files.clear());
  await inStore("readwrite", (files) => files.put(file, "recording"));
}

export const recall = () => inStore("readonly", (files) => files.get("recording"));
