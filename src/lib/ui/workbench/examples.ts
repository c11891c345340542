import type { ConnectionInput } from '../../ets/connection/input/fields.ts';

/** Starting points for the workbench. It opens on the first. */
export const EXAMPLES = [
	{
		id: 'Wall starter bars',
		diameter: 16,
		concrete: 'C30/37',
		cover: 80,
		sideCover: 150,
		spacing: 150,
		drillingAid: true,
		force: 60,
		seismic: true,
		fireTemperature: 140
	},
	{
		id: 'Slab on a simple support',
		diameter: 12,
		concrete: 'C25/30',
		cover: 100,
		spacing: 200,
		force: 30
	},
	{
		id: 'Slab extension, lapped',
		type: 'lap',
		diameter: 10,
		concrete: 'C20/25',
		cover: 50,
		spacing: 150,
		endCover: 25,
		drillingAid: true,
		force: 20,
		fireTemperature: 150,
		fireForce: 12
	},
	{
		id: 'Column corner bar',
		diameter: 25,
		concrete: 'C45/55',
		cover: 110,
		sideCover: 120,
		spacing: 200,
		drillingAid: true,
		seismic: true
	},
	{
		id: 'Beam to wall, R90',
		diameter: 16,
		concrete: 'C25/30',
		cover: 300,
		spacing: 110,
		force: 55,
		fireForce: 50,
		memberDepth: 500,
		fireCase: 'beam-to-wall',
		fireMinutes: 90,
		width: 300,
		height: 500,
		newCover: 45
	},
	{
		id: 'Beam to column, R90',
		diameter: 16,
		concrete: 'C20/25',
		cover: 90,
		force: 45,
		fireForce: 30,
		memberDepth: 400,
		depth: 320,
		fireCase: 'beam-to-column',
		fireMinutes: 90,
		width: 300,
		height: 500,
		supportWidth: 400,
		newCover: 40
	},
	{ id: 'Defaults only', diameter: 12, concrete: 'C25/30', cover: 100 }
] as const satisfies readonly ConnectionInput[];
