// The address of the fire page says which kind of item it shows, and which bar of a joint.
import type { ItemKind } from '../project/kinds.ts';

const FIRE_KINDS = ['bar', 'joint'] as const satisfies ItemKind[];
export type FireKind = (typeof FIRE_KINDS)[number];

export const isFireKind = (kind: unknown): kind is FireKind =>
	FIRE_KINDS.some((known) => known === kind);

export function firePath(item: FireKind, bar?: string) {
	return `/fire/?${new URLSearchParams({ item, ...(bar && { bar }) })}` as const;
}

export function readAddress({ searchParams }: URL): { kind?: FireKind; bar?: string } {
	const item = searchParams.get('item');
	return { kind: isFireKind(item) ? item : undefined, bar: searchParams.get('bar') ?? undefined };
}
