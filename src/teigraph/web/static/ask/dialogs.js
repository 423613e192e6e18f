// The dialog in which a reader chooses a move, and then what must hold of its values.
import { element, number, problem } from "../elements.js";
import { fold, foldedWords } from "../folding.js";
import { endsOf, readYears } from "../search/years.js";
import { toldApart } from "../sparql/select.js";
import { MAX_VALUES, movesAt, valuesAt } from "./choices.js";
import { capitalised, kindOf } from "./model.js";
import { MAX_DEPTH, UNITS } from "./question.js";
import { moveName, nounOf } from "./sentence.js";

const SHOWN = 100;
const MAX_NAME = 160;
const TYPING_PAUSE = 300;
const dialog = document.getElementById("choosing");
const [title, body] = ["h2", "div"].map((name) => dialog.querySelector(`:scope > ${name}`));
let opening;

export function button(text, act, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, text);
  made.addEventListener("click", act);
  return made;
}

function form(act, ...children) {
  const made = element("form", { class: "row" }, children);
  made.addEventListener("submit", (event) => {
    event.preventDefault();
    act(event.submitter?.value);
  });
  return made;
}

const aside = (text) => text && element("span", { class: "aside" }, text);
const nounAt = ({ question, chain }) => (chain.length ? nounOf(chain.at(-1)) : kindOf(question.kind).noun);

/** Runs `choose` with the dialog open. Gives its choice, or nothing if the reader leaves. */
export async function inDialog(choose) {
  const controller = new AbortController();
  const left = new Promise((resolve) => controller.signal.addEventListener("abort", () => resolve()));
  opening = controller;
  dialog.showModal();
  const choosing = choose(controller.signal).catch((error) => {
    if (!controller.signal.aborted) body.replaceChildren(problem(error.message));
    return left;
  });
  const choice = await Promise.race([choosing, left]);
  controller.abort();
  dialog.close();
  return choice;
}
// The event comes late, when the dialog may be open again.
dialog.addEventListener("close", () => dialog.open || opening.abort());
addEventListener("popstate", () => dialog.close());

function wait(heading) {
  title.textContent = heading;
  body.replaceChildren(element("p", { role: "status" }, "Looking at what the edition has …"));
}

/** Shows what `draw` makes, until that calls its argument with a choice. */
const shown = (draw) =>
  new Promise((choose) => {
    body.replaceChildren(...draw(choose).filter(Boolean));
    (body.querySelector("[data-first]") ?? body.querySelector("button")).focus();
  });

function matching(items, typed, textOf) {
  const words = foldedWords(typed);
  const found = items.filter((item) =>
    [fold(textOf(item))].some((text) => words.every((word) => text.includes(word))),
  );
  const isExact = (item) => fold(item.name) === words.join("");
  return words.length ? [...found.filter(isExact), ...found.filter((item) => !isExact(item))] : found;
}

/** A field above a list of buttons. `offer` gives the list and a note for what is typed. Enter takes the first. */
function finder(label, offer, isFirst = true) {
  const field = element("input", {
    type: "search",
    dir: "auto",
    autocomplete: "off",
    "data-first": isFirst && "true",
  });
  const [list, note] = [
    element("ul", { class: "options" }),
    element("p", { class: "aside", role: "status" }),
  ];
  let drawing;
  const draw = () => {
    const typed = field.value;
    list.ariaBusy = "true";
    drawing = offer(typed, () => typed !== field.value).then(
      ([buttons, remark]) => {
        if (typed !== field.value) return;
        list.replaceChildren(...buttons.map((one) => element("li", {}, one)));
        [note.textContent, list.ariaBusy] = [remark, "false"];
      },
      (error) => (note.textContent = error.message),
    );
  };
  const takeFirst = () => field.value && drawing.then(() => list.querySelector("button")?.click());
  const made = element(
    "div",
    {},
    form(takeFirst, element("label", { class: "wide" }, label, field)),
    list,
    note,
  );
  field.addEventListener("input", draw);
  made.addEventListener("keydown", (event) => {
    const [stops, way] = [
      [field, ...list.querySelectorAll("button")],
      { ArrowDown: 1, ArrowUp: -1 }[event.key],
    ];
    if (way) event.preventDefault();
    stops[stops.indexOf(event.target) + way]?.focus();
  });
  draw();
  return made;
}

async function chooseMove(place, heading, signal) {
  wait(heading);
  const moves = await movesAt(place, signal);
  // What a thing has comes before what points at it.
  moves.sort((a, b) => a.isBackwards - b.isBackwards);
  const hintOf = ({ hint, isBackwards }) => (isBackwards ? "" : (hint ?? ""));
  if (!moves.length)
    throw new Error("Nothing meets the conditions so far. Change or remove one of them first.");
  return shown((choose) => [
    element(
      "div",
      { class: "moves" },
      finder("Find a choice", async (typed) => {
        const found = matching(moves, typed, (one) => `${one.name} ${hintOf(one)}`);
        const option = (one) =>
          button([element("span", {}, one.name), " ", aside(hintOf(one))], () => choose(one.move));
        return [found.map(option), found.length ? "" : "No choice has these words."];
      }),
    ),
  ]);
}

function valueList(place, move, known, signal, choose, { isFirst, only }) {
  const plural = kindOf(place.question.kind).plural;
  const further = async (typed, isStale) => {
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE));
    return isStale() ? known : valuesAt(place, move, signal, typed);
  };
  const offer = async (typed, isStale) => {
    const hasWords = foldedWords(typed).length > 0;
    const { values, isCut } = known.isCut && hasWords ? await further(typed, isStale) : known;
    const fitting = values.filter(({ iri }) => !only || only === (iri ? "is" : "text"));
    const found = matching(fitting, typed, ({ name }) => name);
    const isShared = (one) => one.iri && values.some((other) => other !== one && other.name === one.name);
    const listed = found.slice(0, SHOWN);
    const apart = await toldApart(listed.filter(isShared).map(({ iri }) => iri));
    const options = listed.map(({ iri, name, count }) =>
      button(
        [
          element(
            "span",
            {},
            element("bdi", {}, name.length > MAX_NAME ? `${name.slice(0, MAX_NAME)}…` : name),
            " ",
            aside(apart[iri]),
          ),
          " ",
          element("span", { class: "count" }, number(count)),
        ],
        () => choose(iri ? { is: [iri] } : { text: [name] }),
      ),
    );
    const anyWith = () =>
      button(`Any that contains “${typed.trim()}”`, () => choose({ words: typed.trim() }), {
        class: "words",
      });
    const all = isCut ? `more than ${number(MAX_VALUES)}` : number(found.length);
    const more =
      isCut || found.length > SHOWN ? ` These are ${listed.length} of ${all}; type to find others.` : "";
    return [
      hasWords && !only ? [...options.slice(0, 3), anyWith(), ...options.slice(3)] : options,
      found.length ? `The numbers count ${plural}.${more}` : "No value has these words.",
    ];
  };
  return finder(
    only ? "Type to find a value" : "Type to find a value, or words that it contains",
    offer,
    isFirst,
  );
}

function yearsForm(before, choose) {
  const field = (first) => element("input", { type: "number", min: -99999, max: 99999, "data-first": first });
  const [from, to] = [field("true"), field()];
  if (before) [from.value, to.value] = endsOf(readYears(before));
  const apply = () => {
    const years = [from, to].map(({ value }) => value && Number(value)).join("..");
    from.setCustomValidity(
      readYears(years) ? "" : "Give a first year, a last year or both. There is no year 0.",
    );
    if (from.reportValidity()) choose({ years });
  };
  for (const one of [from, to]) one.addEventListener("input", () => from.setCustomValidity(""));
  return element(
    "div",
    {},
    form(
      apply,
      element("label", {}, "From the year", from),
      element("label", {}, "To the year", to),
      element("button", { class: "main" }, "Apply"),
    ),
    element(
      "p",
      { class: "aside" },
      "Both years count, and one may stay empty. Write -44 for 44 BCE. A period counts if it reaches into these years.",
    ),
  );
}

function amountForm(place, choose) {
  const least = element("input", { type: "number", min: 2, max: 999999, value: 2, required: "true" });
  const around = place.chain.at(-1);
  const outer = around && !around.none && nounAt({ ...place, chain: place.chain.slice(0, -1) });
  const apply = (value) =>
    choose({ least: Number(least.value), ...(value === "together" && { together: true }) });
  return form(
    apply,
    element("label", { class: "inline" }, "At least ", least, " different"),
    outer && element("button", { value: "together" }, `in all, for each ${outer}`),
    element("button", {}, `for each ${nounAt(place)}`),
  );
}

/** A verb such as "mentions" does not say what it leads to. Gives a field for that, or nothing. */
function kindField(move, known) {
  const names = [...known.kinds].filter(Boolean);
  if (nounOf(move) !== "thing" || !names.length) return null;
  const options = names.map((name) => new Option(kindOf(name).plural, name));
  return element(
    "select",
    {},
    (known.kinds.size > 1 || known.isCut) && new Option("things of any kind", ""),
    options,
  );
}

/** Gives a condition on a move. One that had conditions within it keeps them, unless it gets a value. */
export async function chooseTest(place, { step, kind, where, years }, signal) {
  const move = { step, ...(kind && { kind }) };
  wait(capitalised(moveName(move)));
  const known = await valuesAt(place, move, signal);
  const hasYears = known.hasSpans || known.hasDays;
  const isDeep = known.hasThings && place.chain.length + 1 < MAX_DEPTH;
  const { isOpen, ...test } = await shown((choose) => {
    const not = element("input", { type: "checkbox" });
    const among = kindField(move, known);
    // Nothing can be counted over all of none.
    const kept = (isNone) =>
      where?.map(({ together, ...one }) => ({ ...one, ...(together && !isNone && { together }) }));
    const amount = (chosen) =>
      choose({
        ...chosen,
        ...(among?.value && { kind: among.value }),
        plain: !known.hasThings,
        where: kept(chosen.none),
      });
    const isPlain = (chosen) => (chosen.years ? !known.hasSpans : chosen.words && !known.hasThings);
    const value = (chosen) =>
      choose({ ...chosen, ...(isPlain(chosen) && { plain: true }), ...(not.checked && { none: true }) });
    return [
      among?.length > 1 && element("label", { class: "inline row" }, "Among ", among),
      element(
        "div",
        { class: "row" },
        button("Has any", () => amount({})),
        button("Has none", () => amount({ none: true })),
        isDeep && button("Has one that …", () => amount({ isOpen: true })),
        isDeep && button("Has none that …", () => amount({ isOpen: true, none: true })),
      ),
      amountForm(place, amount),
      element("label", { class: "inline not" }, not, " Leave out those with what I choose below"),
      hasYears && yearsForm(years, value),
      !(known.hasSpans && known.isCut) &&
        valueList(place, move, known, signal, value, { isFirst: !hasYears }),
    ];
  });
  const condition = { ...move, ...test };
  if (!isOpen) return condition;
  const inner = await chooseCondition({ ...place, chain: [...place.chain, condition] }, signal);
  return { ...condition, where: [...(test.where ?? []), inner] };
}

export async function chooseCondition(place, signal) {
  return chooseTest(place, await chooseMove(place, `A condition on the ${nounAt(place)}`, signal), signal);
}

/** Gives the condition with one more value that will do. */
export async function chooseAlternative(place, condition, signal) {
  const [move, only] = [{ step: condition.step, kind: condition.kind }, condition.is ? "is" : "text"];
  wait(`${capitalised(moveName(move))}: or else`);
  const known = await valuesAt(place, move, signal);
  const chosen = await shown((choose) => [
    valueList(place, move, known, signal, choose, { isFirst: true, only }),
  ]);
  return { ...condition, [only]: [...new Set([...condition[only], ...chosen[only]])] };
}

/** Gives a column that goes one move beyond `moves`. One by which things are counted may be a unit of time. */
export async function chooseColumn(question, moves, isCounted, signal) {
  const place = { question, chain: moves };
  const move = await chooseMove(
    place,
    isCounted ? `Count by what of the ${nounAt(place)}?` : `Show what of the ${nounAt(place)}?`,
    signal,
  );
  wait(capitalised(moveName(move)));
  const { hasThings, hasSpans, hasDays } = await valuesAt(place, move, signal);
  const column = { moves: [...moves, { ...move, ...(!hasThings && { plain: true }) }] };
  if (!isCounted || !(hasSpans || hasDays)) return column;
  const dated = [...moves, { ...move, ...(!hasSpans && { plain: true }) }];
  return shown((choose) => [
    element(
      "div",
      { class: "row" },
      UNITS.map((unit) => button(`By ${unit}`, () => choose({ moves: dated, unit }))),
      button("By each value", () => choose(column)),
    ),
    element(
      "p",
      { class: "aside" },
      "A period that spans several gets a row of its own, such as “4th–5th century”.",
    ),
  ]);
}
