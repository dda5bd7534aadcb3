// An imported order, and what is still to be asked about it.
import type { Fault } from "./api.js";
import { one } from "./dom.js";
import { type Fields, type OrderInput, setAt, setSize } from "./order-input.js";
import { directionQuestion } from "./remarks.js";

export interface Question extends Fault {
  /** What the file said. */
  readonly given?: string;
  readonly choices?: readonly (string | number | boolean)[];
  /** Any change to its door may mend it, so only saving can tell. */
  readonly unbuildable?: boolean;
}

/** One answer, with what it replaced. */
export interface Change {
  readonly name: string;
  readonly value: string;
  readonly before: readonly { pointer: string; value: unknown }[];
  readonly answered?: string;
}

/** A door type, frame or hardware set that the file names and does not define. */
export interface Code {
  readonly caption: string;
  readonly given: string;
  readonly lines: number[];
  /** Each is `field:value`. Only a hardware set has several. */
  meanings: string[];
  changes: Change[];
}

export interface Import {
  fileName: string;
  order: OrderInput;
  questions: Question[];
  warnings: (Fault & { code?: string })[];
  /** Those of the file's first reading, and the ones of them that are ticked. */
  unusedColumns?: string[];
  details?: string[];
  /** How a file that is not Unicode reads in each code page, and the one that was chosen. */
  readings?: { encoding: string; name: string; text: string }[];
  encoding?: string;
  /** By the name of the control that answers it. An empty answer leaves the field out. */
  answers: Record<string, string>;
  /** The questions are the faults of an attempt to save. Another field may mend one, so only saving again can tell. */
  refused?: boolean;
  /** The file's own, once a refusal has replaced them. */
  earlierQuestions?: Question[];
  codes?: Code[];
  /** The codes go into the shop's settings once the order is saved. */
  remember?: boolean;
  /** The bulk changes, the latest last. */
  undos?: { words: string; changes: Change[] }[];
}

/** The control that answers a question is named by its pointer, but one control gives a whole size. */
export function controlName({ pointer }: Fault): string {
  return pointer === "/customer" ? "/customer/name" : pointer.replace(/^(\/doors\/\d+)\/(width|height)$/, "$1/size");
}

export function lineOf(name: string): number {
  return Number(/^\/doors\/(\d+)/.exec(name)?.[1]);
}

/**
 * The questions that several rows raise about one value, by the name of the control that answers them all: `all`, then
 * the first one's. A hand or direction that is only missing may differ from door to door, so it is asked of each.
 */
export function groupsOf({ questions }: Import): Map<string, Question[]> {
  const alike = new Map<string, Question[]>();
  for (const question of questions) {
    const { pointer, given, detail } = question;
    if (!/^\/doors\/\d+\/(?!(mark|width|height)$)/.test(pointer) || (!given && isRequired(question))) continue;
    const key = JSON.stringify([pointer.replace(/\/\d+/g, ""), given, detail]);
    alike.set(key, [...(alike.get(key) ?? []), question]);
  }
  return new Map(
    [...alike.values()].flatMap((group) => (group[0] && group[1] ? [[`all${controlName(group[0])}`, group]] : [])),
  );
}

/** What a control answers. A row that was given an answer of its own is no longer its group's. */
export function namesAnsweredBy(state: Import, name: string): string[] {
  const { answers } = state;
  const members = groupsOf(state).get(name)?.map(controlName) ?? [];
  return [...members.filter((member) => !answers[member] || answers[member] === answers[name]), name];
}

/** A door that slides, folds, lifts or is fixed takes none. */
export function takesHand({ order }: Import, line: number): boolean {
  return !one("#answers").dataset.handless?.split(" ").includes(String(order.doors[line]?.operation));
}

/** The hands that the file leaves open for a door, if it rules some out and the door still moves as the file said. */
export function handsLeft({ questions, earlierQuestions = questions, answers }: Import, line: number) {
  const choices = earlierQuestions.find(({ pointer }) => pointer === `/doors/${line}/hand`)?.choices;
  return choices?.length === 2 && !answers[`/doors/${line}/operation`] ? choices : undefined;
}

/** An answer to a model's operation. */
export const LEFT_OUT = "left out of the order";

/** A model holds every door of its building, even those that no shop builds. */
export function asksModelOperation({ pointer, detail }: Question): boolean {
  return pointer.endsWith("/operation") && detail.startsWith("The model");
}

const isLeftOut = (door?: Fields) => door?.operation === LEFT_OUT;

/** Its operation was changed here to one with no hand. The hand is kept until saving, in case that is undone. */
export function losesHand(state: Import, line: number): boolean {
  return Boolean(state.answers[`/doors/${line}/operation`]) && !takesHand(state, line);
}

export function answer(state: Import, name: string, value: string): void {
  state.answers[name] = value;
  if (name.startsWith("all/")) return;
  const [, line] = /^\/doors\/(\d+)\/size$/.exec(name) ?? [];
  const door = state.order.doors[Number(line)];
  if (door) setSize(door, value);
  else if (isField(name)) setAt(state.order, name, value || undefined);
}

/** Otherwise the question is about the file or a whole line, and can only be acknowledged. */
export function isField(name: string): boolean {
  return !/^(\/doors(\/\d+)?)?$/.test(name);
}

/** Its lengths are then still as the file wrote them. */
export function asksUnits({ questions }: Import): boolean {
  return questions.some(({ pointer }) => pointer === "/units");
}

const REQUIRED = /^\/(number|units|encoding|leafSize|modelSize|customer\/name|doors\/\d+\/(size|hand|leaves))$/;

/** It cannot be left out: a direction that was asked for has to be given. */
export function isRequired(question: Question): boolean {
  return (
    REQUIRED.test(controlName(question)) || directionQuestion(question) !== undefined || asksModelOperation(question)
  );
}

export function openQuestions(state: Import): Question[] {
  const { questions, answers } = state;
  const changedLines = new Set(Object.keys(answers).flatMap((name) => (name.endsWith("/hand") ? [] : lineOf(name))));
  return questions.filter((question) => {
    const name = controlName(question);
    if (isLeftOut(state.order.doors[lineOf(name)])) return false;
    if (name.endsWith("/hand") && losesHand(state, lineOf(name))) return false;
    if (question.unbuildable && changedLines.has(lineOf(name))) return false;
    return isRequired(question) ? !answers[name]?.trim() : answers[name] === undefined;
  });
}

const keptDoors = ({ order }: Import) => order.doors.map((door) => (isLeftOut(door) ? null : door));

/** On the page, an item that is left out keeps its place in its list, since answers and undos point into the list. */
export function orderToSave(state: Import): OrderInput {
  const doors = keptDoors(state).map((door, line) =>
    door && losesHand(state, line) ? { ...door, hand: undefined } : door,
  );
  return JSON.parse(JSON.stringify({ ...state.order, doors }), (_name, value) =>
    Array.isArray(value) ? value.filter((item) => item !== null) : value,
  );
}

/** Where a pointer into the order as it was sent leads on the page. */
export function pointerOnPage(state: Import, pointer: string): string {
  let holder: unknown = { ...state.order, doors: keptDoors(state) };
  return pointer.replace(/[^/]+/g, (sent) => {
    const places = Array.isArray(holder) ? holder.flatMap((item, i) => (item === null ? [] : [i])) : [];
    const step = String(places[Number(sent)] ?? sent);
    holder = (holder as Fields | undefined)?.[step];
    return step;
  });
}
