import type { SectionField } from '../../heat/section-field.ts';
import type { AnySection } from '../../heat/job-section.ts';
import { sectionKey } from './heat-source.ts';

export const bytesIn = ({ lattice, frames, peaks }: SectionField<AnySection>) =>
	lattice.nodes * frames.length * Uint16Array.BYTES_PER_ELEMENT * (peaks === frames ? 1 : 2);

/** Solved sections. When it is full, those unused for longest go first. */
export class FieldCache {
	readonly #fields = new Map<string, SectionField<AnySection>>();
	#bytes = 0;
	mostBytes = 100e6;

	get<Section extends AnySection>(section: Section): SectionField<Section> | undefined {
		const key = sectionKey(section);
		const field = this.#fields.get(key);
		if (field && this.#fields.delete(key)) this.#fields.set(key, field);
		return field as SectionField<Section> | undefined;
	}

	add<Field extends SectionField<AnySection>>(section: AnySection, field: Field): Field {
		if (this.get(section)) return field;
		this.#fields.set(sectionKey(section), field);
		this.#bytes += bytesIn(field);
		for (const [key, oldest] of this.#fields) {
			// Two always stay, so that two scenarios on one page cannot evict each other for ever.
			if (this.#bytes <= this.mostBytes || this.#fields.size <= 2) break;
			this.#fields.delete(key);
			this.#bytes -= bytesIn(oldest);
		}
		return field;
	}
}
