// Hilti, Technisches Handbuch Befestigungstechnik (2020): HIT-RE 500 V3 in C20/25.
import { expect, test } from 'vitest';
import { bondIntegral, meanBond } from '../../../src/lib/ets/connection/fire/integral.ts';
import { designed } from './cases.ts';

const bond = (theta: number) =>
	theta > 152 ? 0 : Math.min(1, 117.82 * theta ** -1.255) * 2.3 * 1.5;
const curve = Object.assign((theta: number) => ({ kbFi: 0, fbdFi: bond(theta) }), { key: 'maker' });
const mean = meanBond({ fire: { maxTemperature: 152 } } as never, curve);

test.each([
	[70, 30, 2.1],
	[70, 60, 0.9],
	[100, 60, 1.8],
	[100, 90, 1.1],
	[100, 120, 0.8],
	[140, 90, 2.3],
	[140, 120, 1.6],
	[140, 180, 1.0]
])('a thick slab with %i mm of cover at R%i has %f MPa', (cover, fireMinutes, printed) => {
	const { temperature } = designed({ fireCase: 'slab', height: 600, cover, fireMinutes }).fire;
	expect(Math.abs(bond(temperature) - printed)).toBeLessThanOrEqual(0.07);
});

function kilonewtons(
	fireCase: 'beam-to-wall' | 'slab-to-wall',
	depth: number,
	fireMinutes: number
) {
	const section = { fireCase, width: 200, height: 300, newCover: 20 };
	const { along } = designed({ ...section, diameter: 12, fireMinutes }).fire.temperatures;
	return (Math.PI * 12 * bondIntegral(mean, along, 0, depth)) / 1000;
}

test.each([
	[200, 30, 18.7],
	[200, 60, 14.3],
	[200, 90, 11.0],
	[200, 120, 8.5],
	[320, 30, 34.3],
	[320, 60, 29.9],
	[320, 90, 26.6],
	[320, 120, 24.1]
])(
	'beam to wall, %i mm deep at R%i, is within 8 per cent of %f kN in plain concrete',
	(depth, minutes, printed) => {
		const beam = kilonewtons('beam-to-wall', depth, minutes);
		expect(Math.abs(beam / printed - 1)).toBeLessThanOrEqual(0.08);
		expect(kilonewtons('slab-to-wall', depth, minutes)).toBeGreaterThan(beam);
	},
	30_000
);
