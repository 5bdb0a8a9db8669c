import { type Fault, type Place, placeName } from "../cells";
import { figure, listed, type Problem } from "../model";
import type { Item } from "../problems";
import { type Constraint, coverWithoutCosts, pointOf, type Solution, trySolve, Unsolvable } from "../solver";
import type { Answer } from "./answer";
import { checkOwnResults } from "./check-own-results";

function cellOf(constraint: Constraint, { given }: Item): Place | undefined {
  const { quote } = given.inputs.offer;
  if (constraint === "priceBreaks") return quote?.breaks[0]?.fromPlace;
  // A maximum may also come from the upper end of the last price break.
  const reading = given.reading(constraint);
  return reading || constraint !== "maximumOrder" ? reading?.place : quote?.breaks.at(-1)?.fromPlace;
}

export function conflictFault({ message, constraints }: Unsolvable, item: Item): Fault {
  const [place = item.given.inputs.offer.place, ...others] = constraints.flatMap(
    (constraint) => cellOf(constraint, item) ?? [],
  );
  return { message: others.length > 0 ? `${message} See also ${listed(others.map(placeName))}.` : message, place };
}

/** A reorder point for a service level needs no costs. */
function withoutCosts(answer: Answer, problem: Problem): Answer {
  const cover = coverWithoutCosts(problem);
  const point = cover && problem.ordering?.rule !== "cycle" ? pointOf(cover, problem) : undefined;
  if (!cover || point === undefined) return answer;
  const told = `The reorder point needs no costs, and is ${figure(point)}.`;
  // A catalogue's faults are told once for all its items, so there the figure goes in a note.
  if (answer.name !== null) return { ...answer, reorder: { point, cover }, notes: [...answer.notes, told] };
  const faults = answer.faults.map((fault, index) =>
    index === answer.faults.length - 1 ? { ...fault, message: `${fault.message} ${told}` } : fault,
  );
  return { ...answer, reorder: { point, cover }, faults };
}

/** Among many items, one with no demand is no fault. A lone problem with none has nothing to solve. */
function idleReason({ name, faults }: Item): string | undefined {
  const fault = name === null ? undefined : faults.find(({ noDemandIn }) => noDemandIn);
  return fault?.noDemandIn === "figure" ? "Demand is 0, so there is nothing to order." : fault?.message;
}

export function answerItem(
  item: Item,
  attempt: Solution | Unsolvable | undefined = item.problem && trySolve(item.problem),
): Answer {
  const { name, location, description, supplier, problem, uncosted, faults, notes, questions } = item;
  const solution = attempt instanceof Unsolvable ? undefined : attempt;
  const answer: Answer = {
    name,
    location,
    description,
    supplier,
    solution,
    faults,
    notes,
    questions,
    isForecast: item.ahead && solution && true,
  };
  const idle = problem ? undefined : idleReason(item);
  if (idle) return { ...answer, isIdle: true, faults: [], notes: [idle] };
  if (attempt instanceof Unsolvable) return { ...answer, faults: [conflictFault(attempt, item)] };
  if (!solution) return uncosted ? withoutCosts(answer, uncosted) : answer;
  const own = item.onCycle ? undefined : checkOwnResults(item, solution);
  return own ? { ...answer, notes: [...notes, ...own.notes], questions: [...questions, ...own.questions] } : answer;
}
