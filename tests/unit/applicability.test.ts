import { expect, test } from 'vitest';
import { ANCHOR_FIELDS } from '../../src/lib/ets/anchors/fields.ts';
import { applicability } from '../../src/lib/ets/input/applicability.ts';
import type { Fields } from '../../src/lib/ets/input/field.ts';
import { inGroup, keysIn } from '../../src/lib/ets/input/groups.ts';
import { JOINT_FIELDS } from '../../src/lib/ets/joint/input/fields.ts';
import { CONNECTION_FIELDS } from '../../src/lib/ets/connection/input/fields.ts';

const text = { kind: 'text', label: '', help: '' } as const;
const FIELDS = inGroup('bar', {
	gap: { ...text, when: ['lap'], after: 'time' },
	end: { ...text, when: ['lap'], requiredWhen: { lap: 'a {type} needs it' } },
	time: { ...text, askedWhen: 'lap' }
});
const lap = ({ type }: { type: string }) => type === 'lap';
const inputs = applicability(FIELDS, { lap }, { lap });

test('an input is idle, and not asked for, outside its circumstances', () => {
	expect([...inputs.idle({ type: 'anchorage' })]).toEqual(['gap', 'end']);
	expect(inputs.unasked({ type: 'anchorage' })).toEqual(['gap', 'end', 'time']);
	expect(inputs.unasked({ type: 'lap' })).toEqual([]);
});

test('an input is missing only where it is required, with its reason', () => {
	expect(inputs.missing({ type: 'lap' }, {})).toEqual([
		{ field: 'end', reason: 'is empty, but a lap needs it' }
	]);
	expect(inputs.missing({ type: 'lap' }, { end: '30' })).toEqual([]);
	expect(inputs.missing({ type: 'anchorage' }, {})).toEqual([]);
});

test('a field follows the one that it names', () => {
	expect(keysIn(FIELDS, ['bar'])).toEqual(['end', 'time', 'gap']);
});

test.each<[Fields, string[]]>([
	[CONNECTION_FIELDS, ['id', 'product']],
	[JOINT_FIELDS, ['id', 'use', 'product']],
	[ANCHOR_FIELDS, ['id']]
])('only a field with a control of its own has no group (%#)', (fields, own) => {
	expect(Object.keys(fields).filter((key) => !fields[key]!.group)).toEqual(own);
});
