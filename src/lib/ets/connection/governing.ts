import { formatQuantity } from '../calc/format.ts';
import { coldLimit } from './checks/strength-checks.ts';
import type { ConnectionDesign } from './design-connection.ts';

/** The depth that is required, and what sets it, in a sentence. */
export function whatGoverns(design: ConnectionDesign): string {
	if (design.requiredDepth === null) return 'No length holds in fire.';
	const cold = design.governing === 'fire' ? undefined : design[design.governing];
	const limit = cold && coldLimit(cold);
	const required = `${design.requiredDepth.toFixed(1)} mm required`;
	return `${required}; ${design.governing} governs${limit ? `, by ${limit}` : ''}.`;
}

export function barLengthText(depth: number, outside: number): string {
	return `Cutting length ${formatQuantity(depth + outside, 'mm')}, with ${formatQuantity(outside, 'mm')} in the new member.`;
}
