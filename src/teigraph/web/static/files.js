// The files of a static site, wherever it is published.
export const root = new URL("..", import.meta.url).href;

const loaded = new Map();

/** With a version, the browser may keep the file. Without one, it asks whether the file has changed. */
export function loadJson(path, version = "") {
  const address = root + path + (version && `?v=${encodeURIComponent(version)}`);
  if (!loaded.has(address)) {
    const loading = loadFile(address, { cache: version ? "default" : "no-cache" }).then((answer) =>
      answer.json(),
    );
    loaded.set(address, loading);
    loading.catch(() => loaded.delete(address));
  }
  return loaded.get(address);
}

export async function loadFile(address, options) {
  const answer = await fetch(address, options).catch(() => null);
  if (!answer?.ok) throw new Error(`${address} could not be loaded. Check the connection, and try again.`);
  return answer;
}
