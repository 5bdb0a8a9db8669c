import { type Place, placeName, placeOf } from "./address";

/** Something wrong with the input: what was found, and how to put it right. */
export interface Fault {
  message: string;
  place?: Place;
  /** Set where the only thing wrong is that a cost is not given, which a reorder point can do without. */
  lacksACost?: boolean;
  /** Set where nothing is wrong but that the item was never used. */
  noDemandIn?: "log" | "history" | "figure";
  /** The keys of the inputs that would mend it, where it is only that they are not given. */
  missing?: readonly string[];
}

/** One answer to a question, as what the user would otherwise say with --map, --set and --table. */
export interface Choice {
  text: string;
  /** Labels, each with the label to read in its place; "" for "not an input". */
  map?: Readonly<Record<string, string>>;
  set?: Readonly<Record<string, string>>;
  /** Tables, each by one of its cells, with the role to give it. */
  table?: Readonly<Record<string, string>>;
}

/** Something that was decided without being sure. The first choice is the one that was taken, if any was. */
export interface Question {
  text: string;
  places: Place[];
  choices: Choice[];
}

/** "Inputs!B5: Production rate (8,000 per year) must be above Demand (10,000 per year)." */
export function faultText({ message, place }: Fault): string {
  return place ? `${placeName(place)}: ${message}` : message;
}

/** What a reading step has to tell: faults stop an answer, notes and questions go with it. */
export class Remarks {
  readonly faults: Fault[] = [];
  readonly notes: string[] = [];
  readonly questions: Question[] = [];

  fault(message: string, place?: Place): undefined {
    // A value typed into a formula or a command has no sheet.
    this.faults.push({ message, place: place && placeOf(place) });
    return undefined;
  }

  note(note: string): void {
    if (!this.notes.includes(note)) this.notes.push(note);
  }

  ask(question: Question): void {
    if (!this.questions.some(({ text }) => text === question.text)) this.questions.push(question);
  }

  get isEmpty(): boolean {
    return this.faults.length + this.notes.length + this.questions.length === 0;
  }

  include(other: Remarks): void {
    if (other.isEmpty) return;
    for (const fault of other.faults) this.faults.push(fault);
    for (const note of other.notes) this.note(note);
    for (const question of other.questions) this.ask(question);
  }
}
