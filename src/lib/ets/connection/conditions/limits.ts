// Moves empty inputs to their limits one after another, so that all limits hold together.
import { leastHolding } from '../../calc/numeric.ts';
import type { Condition } from '../../calc/verdict.ts';
import { entersSupport, hasSides } from '../../geometry/fire-cases.ts';
import { columnName } from '../../input/field.ts';
import type { CheckedBar } from '../checks/check-bar.ts';
import type { Connection } from '../input/connection.ts';
import type { ConnectionInput, ConnectionKey } from '../input/fields.ts';
import { stillHolds, type StillHolds } from './still-holds.ts';

type Change = Partial<Connection>;

/** A lower value may also help: by a narrower gap, a cooler place, α_2 or a shorter minimum lap. */
function mayHelp(key: ConnectionKey, { fireCase, gapFromCovers, existingDiameter }: Connection) {
	if (key === 'sideCover') return gapFromCovers && existingDiameter !== undefined;
	if (key === 'newCover') return entersSupport(fireCase) && hasSides(fireCase);
	return key.startsWith('existing');
}

export class Limits {
	readonly #given: Connection;
	/** The connection with every value adopted so far, and without those of them that may help. */
	readonly #reached: Connection[];
	#moved = false;
	readonly #trial: StillHolds;

	constructor(
		readonly checked: CheckedBar,
		readonly input: ConnectionInput
	) {
		this.#given = { ...checked.connection };
		this.#reached = [{ ...checked.connection }];
		this.#trial = stillHolds(checked);
	}

	isEmpty(key: ConnectionKey): boolean {
		return this.input[key] === undefined;
	}

	/** Changes `connection` and puts it back, which is many times faster than copying it. */
	#tryOn(connection: Connection, change: Change): boolean {
		const before: Record<string, unknown> = {};
		for (const key in change) before[key] = connection[key as keyof Change];
		const holds = this.#trial(Object.assign(connection, change));
		Object.assign(connection, before);
		return holds;
	}

	holds(change: Change): boolean {
		return this.#reached.every((connection) => this.#tryOn(connection, change));
	}

	adopt(change: Change): void {
		for (const connection of this.#reached) Object.assign(connection, change);
		this.#moved = true;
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
		const shared = value > least && this.#moved && this.#tryOn(this.#given, { [key]: value - 1 });
		const without = mayHelp(key, this.#given) ? this.#reached.map((one) => ({ ...one })) : [];
		this.adopt({ [key]: value });
		this.#reached.push(...without);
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
