// The page for questions by clicking: the choice of a kind, the conditions and columns, and the address.
import { element, problem } from "../elements.js";
import { isStatic, toldApart } from "../sparql/select.js";
import { showAnswer } from "./answer.js";
import { loadDoubts, namesOf } from "./choices.js";
import { button, chooseAlternative, chooseColumn, chooseCondition, chooseTest, inDialog } from "./dialogs.js";
import { capitalised, kindOf, kinds, model } from "./model.js";
import { hasTest, irisIn, linkTo, MAX_DEPTH, questionIn } from "./question.js";
import { clause, heading, nounOf, sentence } from "./sentence.js";
import { loadSpellings } from "./words.js";

const [builder, said, outcome] = ["builder", "sentence", "outcome"].map((id) => document.getElementById(id));
const siteTitle = document.title;
const names = new Map();
let question, answering, drawnAt;

/** Makes a change a step of the browser's history, and puts the focus on the control with that id. */
async function commit(focus) {
  history.pushState(null, "", linkTo(question));
  await draw();
  (document.getElementById(focus) ?? builder.querySelector("button"))?.focus();
}

/** A button that changes the question by what the reader chooses in the dialog. */
const asking = (text, choose, apply, focus, attributes) =>
  button(
    text,
    async () => {
      const choice = await inDialog(choose);
      if (!choice) return;
      apply(choice);
      await commit(focus);
    },
    attributes,
  );

function remover(list, item, name, focus) {
  const remove = () => {
    list.splice(list.indexOf(item), 1);
    commit(focus);
  };
  return button("Remove", remove, { class: "minor", "aria-label": `Remove: ${name}` });
}

function conditionItem(owner, condition, chain, id, focus) {
  const place = { question, chain, without: condition };
  const words = clause(condition, names, false);
  const replace = (changed) => owner.where.splice(owner.where.indexOf(condition), 1, changed);
  const minor = (text, choose) =>
    asking(text, (signal) => choose(place, condition, signal), replace, focus, {
      class: "minor",
      "aria-label": `${text}: ${words}`,
    });
  return element(
    "li",
    {},
    element(
      "div",
      { class: "row" },
      element("span", { class: "clause" }, words),
      (condition.is || condition.text) && minor("Or …", chooseAlternative),
      minor("Change", chooseTest),
      remover(owner.where, condition, words, focus),
    ),
    !hasTest(condition) &&
      !condition.plain &&
      chain.length + 1 < MAX_DEPTH &&
      conditionList(condition, [...chain, condition], id),
  );
}

function conditionList(owner, chain, id) {
  const add = (condition) => (owner.where = [...(owner.where ?? []), condition]);
  const text = chain.length ? `Add a condition on the ${nounOf(owner)}` : "Add a condition";
  return element(
    "ul",
    { class: "conditions" },
    (owner.where ?? []).map((one, number) => conditionItem(owner, one, chain, `${id}-${number}`, id)),
    element(
      "li",
      {},
      asking(text, (signal) => chooseCondition({ question, chain }, signal), add, id, {
        id,
        class: chain.length ? "minor" : "main",
      }),
    ),
  );
}

function columnList(key, text) {
  const [columns, id] = [question[key], `add-${key}`];
  const beyond = (moves) => (signal) => chooseColumn(question, moves, key === "by", signal);
  const item = (column, number) =>
    element(
      "li",
      { class: "row" },
      element("span", { class: "clause" }, `${key === "by" ? "counted by" : "showing"} ${heading(column)}`),
      !column.unit &&
        !column.moves.at(-1).plain &&
        asking("Go further", beyond(column.moves), (longer) => columns.splice(number, 1, longer), id, {
          class: "minor",
          "aria-label": `Go further: ${heading(column)}`,
        }),
      remover(columns, column, heading(column), id),
    );
  return [columns.map(item), asking(text, beyond([]), (column) => columns.push(column), id, { id })];
}

function sureSwitch() {
  const box = element("input", { type: "checkbox", id: "sure", checked: question.sure && "true" });
  box.addEventListener("change", () => {
    question.sure = box.checked;
    commit("sure");
  });
  return element("label", { class: "inline" }, box, " Leave out what is uncertain");
}

function start(kind) {
  question = kind && { kind, where: [], show: [], by: [] };
  commit("add");
}

function startingPoints() {
  const option = (name) => {
    const { plural, hint } = kindOf(name);
    return element(
      "li",
      {},
      button(
        [element("span", {}, capitalised(plural)), " ", hint && element("span", { class: "aside" }, hint)],
        () => start(name),
      ),
    );
  };
  const list = (title, all) =>
    all.length > 0 && [
      element("h2", { class: "small" }, title),
      element("ul", { class: "starts" }, all.map(option)),
    ];
  const roles = model.roles.toSorted((a, b) => kindOf(a).noun.localeCompare(kindOf(b).noun, "en"));
  return element(
    "div",
    {},
    list("What are you looking for?", [...kinds.keys()]) || "This edition has nothing to ask about.",
    list("Or start from a role", roles),
  );
}

function editor(hasDoubts) {
  const lists = [
    ...(question.by.length ? [] : [columnList("show", "Add a column")]),
    columnList("by", "Count by …"),
  ];
  return element(
    "div",
    { class: "question" },
    element(
      "div",
      { class: "row" },
      element("h2", { class: "small" }, capitalised(kindOf(question.kind).plural)),
      button("Start anew", () => start(null), { class: "minor" }),
    ),
    conditionList(question, [], "add"),
    element(
      "ul",
      { class: "plain shaping" },
      lists.map(([items]) => items),
      element(
        "li",
        { class: "row" },
        lists.map(([, adder]) => adder),
        (hasDoubts || question.sure) && sureSwitch(),
      ),
    ),
  );
}

async function learnNames(signal) {
  const unknown = [...new Set(irisIn(question))].filter((iri) => !names.has(iri));
  if (!unknown.length) return;
  const [found, apart] = await Promise.all([namesOf(unknown, signal), toldApart(unknown)]);
  for (const [iri, name] of found) names.set(iri, apart[iri] ? `${name} (${apart[iri]})` : name);
}

/** Draws the question, and lets its answer follow. */
async function draw() {
  answering?.abort();
  [answering, drawnAt] = [new AbortController(), location.search];
  const { signal } = answering;
  const fail = (error) => signal.aborted || outcome.replaceChildren(problem(error.message));
  const done = () => signal.aborted || outcome.setAttribute("aria-busy", "false");
  outcome.ariaBusy = String(Boolean(question));
  outcome.replaceChildren(question ? element("p", { class: "aside" }, "Asking …") : "");
  if (!question) {
    [said.textContent, document.title] = ["", siteTitle];
    return builder.replaceChildren(startingPoints());
  }
  const doubts = await Promise.all([loadDoubts(), learnNames(signal)]).then(
    ([found]) => found,
    (error) => void fail(error),
  );
  if (signal.aborted) return;
  said.textContent = sentence(question, names);
  document.title = `${said.textContent} · ${siteTitle}`;
  builder.replaceChildren(editor(doubts?.doubted.size > 0));
  if (doubts) showAnswer(outcome, structuredClone(question), doubts, signal).catch(fail).then(done);
  else done();
}

async function openLink() {
  try {
    question = questionIn(location.search);
    await draw();
  } catch (error) {
    question = null;
    await draw();
    builder.prepend(problem(error.message));
  }
}

try {
  await loadSpellings();
  // A jump to an anchor is a step of the history too, but no other question.
  addEventListener("popstate", () => location.search === drawnAt || openLink());
  // The reader has not yet seen how much a static site downloads for its first query.
  if (isStatic && new URLSearchParams(location.search).has("q"))
    builder.replaceChildren(button("Answer the question in this link", openLink, { class: "main" }));
  else await openLink();
} catch (error) {
  builder.replaceChildren(problem(error.message));
}
