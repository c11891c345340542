import { expect, test } from 'vitest';
import { readRecord } from '../../../src/lib/ets/input/read-text.ts';
import { CONNECTION_FIELDS } from '../../../src/lib/ets/connection/input/fields.ts';

const read = (key: string, text: string) => readRecord(CONNECTION_FIELDS, { [key]: text });

test.each([
	['diameter', 'Ø16', 16],
	['diameter', 'HA 20', 20],
	['fyk', 'B500', 500],
	['cover', ' 4,5 cm ', 45],
	['force', '0', 0],
	['concrete', 'c 25/30', 'C25/30'],
	['concrete', 'C30', 'C30/37'],
	['drilling', 'Hollow bit', 'hollow-bit'],
	['dispenser', 'Pneumatic 410 ml', 'pneumatic-410'],
	['seismic', 'YES', true],
	['seismic', 'nein', false],
	['id', '=1+1', '=1+1']
])('%s reads "%s"', (key, text, value) => {
	expect(read(key, text)).toEqual({ values: { [key]: value }, problems: [] });
});

test('blank text leaves the field out', () => {
	expect(read('force', '  ')).toEqual({ values: {}, problems: [] });
});

test.each([
	['cover', '4o', 'is "4o", which is not a number in mm; it must be a number from 1 to 100000 mm'],
	['diameter', '2T16', 'is "2T16", which is not a number in mm'],
	['concrete', 'C25/35', 'is "C25/35", but must be C8/10, C12/15'],
	['seismic', 'maybe', 'is "maybe", but must be yes or no'],
	['bond', 'x'.repeat(99), `is "${'x'.repeat(40)}…", but must be good or poor`],
	['colour', 'red', 'is not a known input'],
	['toString', '1', 'is not a known input']
])('%s refuses "%s"', (field, text, reason) => {
	const problems = [{ field, reason: expect.stringContaining(reason) }];
	expect(read(field, text)).toEqual({ values: {}, problems });
});
