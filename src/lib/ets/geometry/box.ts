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
