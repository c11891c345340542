import type { AnySection } from '../../ets/heat/job-section.ts';
import { FieldCache } from '../../ets/connection/fire/field-cache.ts';
import {
	FieldNotReady,
	sectionKey,
	SectionRefused,
	type HeatSource
} from '../../ets/connection/fire/heat-source.ts';
import type { SolverMessage } from './solver.worker.ts';

/** ms to wait for the next digit before a solve starts. */
const TYPING_PAUSE = 120;

const fields = new FieldCache();

/** Solves one section at a time in a worker. A field is only ever found under its own section. */
export class BackgroundHeat {
	/** Of the running solve, from 0 to 1. */
	progress = $state(0);

	#solved = $state(0);
	#refused: { key: string; reason: string } | undefined;
	#idleWorker: Worker | undefined;

	readonly #source: HeatSource = (section) => {
		void this.#solved;
		const field = fields.get(section);
		if (field) return field;
		if (this.#refused?.key === sectionKey(section)) throw new SectionRefused(this.#refused.reason);
		throw new FieldNotReady(section);
	};

	/** Call it while a component starts. `wanted` names the section that is waited for, if any. */
	constructor(wanted: () => AnySection | undefined) {
		const key = $derived.by(() => {
			const section = wanted();
			return section && sectionKey(section);
		});
		$effect(() => (key ? this.#solve(JSON.parse(key)) : undefined));
		$effect(() => () => this.#idleWorker?.terminate());
	}

	/** Runs a design on the fields at hand. In a derived value, it runs again when one arrives. */
	attempt<Result>(design: (heat: HeatSource) => Result): Result | Solving {
		try {
			return design(this.#source);
		} catch (error) {
			if (error instanceof FieldNotReady) return { status: 'solving', section: error.section };
			throw error;
		}
	}

	/** Returns the way to cancel. A solve cannot be interrupted, so its worker is ended. */
	#solve(section: AnySection): () => void {
		let busy: Worker | undefined;
		const receive = (message: SolverMessage) => {
			if (!busy) return;
			if ('progress' in message) return void (this.progress = message.progress);
			if ('field' in message) {
				fields.add(section, message.field);
				[this.#idleWorker, busy] = [busy, undefined];
			} else this.#refused = { key: sectionKey(section), reason: message.refusal };
			this.#solved++;
		};
		const timer = setTimeout(() => {
			busy =
				this.#idleWorker ??
				new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
			this.#idleWorker = undefined;
			busy.onmessage = ({ data }: MessageEvent<SolverMessage>) => receive(data);
			busy.onerror = ({ message }) =>
				receive({ refusal: `the solver stopped (${message ?? 'it did not load'})` });
			busy.postMessage(section);
		}, TYPING_PAUSE);
		this.progress = 0;
		return () => {
			clearTimeout(timer);
			busy?.terminate();
			busy = undefined;
		};
	}
}

export interface Solving {
	status: 'solving';
	section: AnySection;
}
