// Boxes, in mm. x runs along the bar, from the joint into the existing member; y up from the new
// member's soffit; z across from its left face.
export const AXES = ['x', 'y', 'z'] as const;
export type Axis = (typeof AXES)[number];
export type Range = [from: number, to: number];

/** A missing axis means everywhere along it. An infinite end is concrete that goes on. */
export type Box = Partial<Record<Axis, Range>>;

/** The faces that run along the bars. */
export const FACES = ['bottom', 'top', 'left', 'right'] as const;
export type Face = (typeof FACES)[number];

/** The face at the start of each axis, and the one at its end. */
export const FACES_ON = { y: ['bottom', 'top'], z: ['left', 'right'] } as const;

/** A flat box. `back` is the face away from the joint. */
export function faceOf(box: Box, face: Face | 'back'): Box {
	const axis = face === 'back' ? 'x' : face === 'bottom' || face === 'top' ? 'y' : 'z';
	const at = box[axis]![face === 'bottom' || face === 'left' ? 0 : 1];
	return { ...box, [axis]: [at, at] };
}
