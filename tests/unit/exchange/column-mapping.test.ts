import { expect, test } from 'vitest';
import { proposeMapping, refuseMapping } from '../../../src/lib/exchange/table/column-mapping.ts';
import { rowReader } from '../../../src/lib/exchange/table/read-row.ts';

const number = { kind: 'number', min: 0, max: 5000, required: true, help: '' };
const fields = {
	position: { ...number, unit: 'mm', label: 'Position' },
	temperature: { ...number, unit: '°C', label: 'Temperature' }
};
const rows = [['Profile'], ['x', 'Temperature °C'], ['0.07', '300']].map((cells, at) => ({
	line: at + 1,
	cells
}));

test('a mapping over any fields can be shown, corrected and then read', () => {
	const { mapping } = proposeMapping({ rows }, { fields });
	expect(mapping).toEqual({
		headerLine: 2,
		dataAfterLine: 2,
		decimalMark: '.',
		columns: [{ header: 'x' }, { header: 'Temperature °C', field: 'temperature', unit: '°C' }]
	});
	expect(refuseMapping(rows, mapping, { fields }).message).toContain('"x" is not known');

	mapping.columns[0] = { header: 'x', field: 'position', unit: 'm' };
	expect(refuseMapping(rows, mapping, { fields })).toBeUndefined();
	expect(rowReader(fields, mapping)(rows[2].cells)).toEqual({
		values: { position: 70, temperature: 300 },
		problems: []
	});
});
