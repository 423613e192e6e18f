// Makes the pieces of a page. Strings become text, never markup.

/** An attribute or child that is false, null or "" is left out. An attribute of 0 is kept. */
export function filled(made, attributes, children) {
  for (const [key, value] of Object.entries(attributes))
    if (value || value === 0) made.setAttribute(key, value);
  for (const child of children.flat(2)) if (child) made.append(child);
  return made;
}

export const element = (name, attributes = {}, ...children) =>
  filled(document.createElement(name), attributes, children);

export const number = (count) => count.toLocaleString("en");
export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
export const problem = (message, role = "alert") => element("p", { class: "problem", role }, message);

/** As the macro in templates/parts.html. `link` gives the address of a page. */
export function pager(page, last, name, link) {
  const to = (target, text, rel) => element("a", { href: link(target), rel, "data-page": target }, text);
  return (
    last > 1 &&
    element(
      "nav",
      { class: "pager", "aria-label": `Pages of ${name}` },
      page > 1 && [to(1, "First"), " ", to(page - 1, "Previous", "prev"), " "],
      element("span", {}, `Page ${number(page)} of ${number(last)}`),
      page < last && [" ", to(page + 1, "Next", "next"), " ", to(last, "Last")],
    )
  );
}
