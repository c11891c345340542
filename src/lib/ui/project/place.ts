// What this tab has open, so that a reload comes back to it.
import type { ItemKind } from '../../project/kinds.ts';

const KEY = 'bondline-place';

interface Place {
	id: string;
	chosen?: Partial<Record<ItemKind, number>>;
}

export function rememberPlace(place: Place): void {
	try {
		sessionStorage.setItem(KEY, JSON.stringify(place));
	} catch {
		// Without it the latest project opens.
	}
}

export function recallPlace(): Place {
	try {
		return { id: '', ...JSON.parse(sessionStorage.getItem(KEY) ?? '{}') };
	} catch {
		return { id: '' };
	}
}
