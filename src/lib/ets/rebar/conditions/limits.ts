// Moves empty inputs to their limits one after another, so that all limits hold together.
import { leastHolding } from '../../calc/numeric.ts';
import type { Condition } from '../../calc/verdict.ts';
import { columnName } from '../../input/field.ts';
import type { CheckedBar } from '../check-bar.ts';
import type { Connection } from '../connection.ts';
import type { ConnectionInput, ConnectionKey } from '../fields.ts';
import { trialOf, type Trial } from './trial.ts';

type Change = Partial<Connection>;

export class Limits {
	/** The connection with every value adopted so far. */
	reached: Connection;
	readonly #trial: Trial;

	constructor(
		readonly checked: CheckedBar,
		readonly input: ConnectionInput
	) {
		this.reached = checked.connection;
		this.#trial = trialOf(checked);
	}

	isEmpty(key: ConnectionKey): boolean {
		return this.input[key] === undefined;
	}

	holds(change: Change): boolean {
		const { connection, fire } = this.checked;
		if (!this.#trial({ ...this.reached, ...change })) return false;
		// Where covers place the bars, a limit may also help: it can narrow the gap, or earn α_2.
		const placed = fire?.history.field || connection.gapFromCovers;
		return !placed || this.reached === connection || this.#trial({ ...connection, ...change });
	}

	adopt(change: Change): void {
		this.reached = { ...this.reached, ...change };
	}

	/** Adopts an unfavourable value if the bar holds with it. */
	tolerates(change: Change): boolean {
		const holds = this.holds(change);
		if (holds) this.adopt(change);
		return holds;
	}

	/**
	 * Adopts the least whole value in a range that holds. `limit` is that value, or `null` where
	 * a smaller one would do if the earlier inputs were not at their limits.
	 */
	lower(key: ConnectionKey, least: number, most: number) {
		const value = leastHolding((whole) => this.holds({ [key]: whole }), least, most);
		if (value === undefined) return undefined;
		const { connection } = this.checked;
		const shared =
			value > least &&
			this.reached !== connection &&
			this.#trial({ ...connection, [key]: value - 1 });
		this.adopt({ [key]: value });
		return { value, limit: shared ? null : value };
	}
}

const columns = new Map<ConnectionKey, string>();

export function condition(
	key: ConnectionKey,
	text: string,
	limit: number | null = null
): Condition {
	if (!columns.has(key)) columns.set(key, columnName(key));
	return { input: columns.get(key)!, limit, text };
}
