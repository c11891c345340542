import { formula } from '../../calc/formula.ts';
import type { Calculator } from '../../calc/sheet.ts';
import type { Connection } from '../input/connection.ts';

const barArea = formula({
	symbol: 'A_s',
	title: 'Area of the bar',
	expression: 'pi * phi^2 / 4',
	unit: 'mm²',
	clause: 'Nominal section'
});

const designYieldStrength = formula({
	symbol: 'f_yd',
	title: 'Design yield strength',
	expression: 'f_yk / gamma_s',
	unit: 'MPa',
	clause: 'EN 1992-1-1, 3.2.7'
});

const steelResistance = formula({
	symbol: 'F_yd',
	title: 'Design yield force',
	expression: 'A_s * f_yd',
	unit: 'N',
	clause: 'EN 1992-1-1, 3.2.7'
});

export interface Bar {
	diameter: number;
	area: number;
	fyd: number;
	yieldForce: number;
}

export function describeBar(sheet: Calculator, connection: Connection, diameter: number): Bar {
	const area = sheet.apply(barArea, { phi: diameter });
	const fyd = sheet.apply(designYieldStrength, {
		f_yk: connection.fyk,
		gamma_s: connection.gammaS
	});
	return {
		diameter,
		area,
		fyd,
		yieldForce: sheet.apply(steelResistance, { A_s: area, f_yd: fyd })
	};
}
