// A static page cannot know that a search has led to it, so it loads the rest only if one has.
const text = new URLSearchParams(location.search).get("mark");
if (text) (await import("./marking.js")).mark(text);
